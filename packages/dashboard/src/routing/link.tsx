import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { navigate } from './history.ts';
import { pageUrl } from './mount.ts';

interface LinkProps extends ComponentProps<'a'> {
  /** A path of the dashboard, such as `/r/ticket`, without the base path. */
  href: string;
}

/** A link to a page of the dashboard, which opens with no page load. */
export function Link({ href, onClick, ...rest }: LinkProps): ReactNode {
  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    onClick?.(event);
    const opensElsewhere = rest.target || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
    if (event.defaultPrevented || opensElsewhere) return;
    event.preventDefault();
    navigate(href);
  }
  return <a {...rest} href={pageUrl(href)} onClick={follow} />;
}
