import { createContext, type ReactNode, useContext } from 'react';

interface Site {
  /** Empty until the API has said. */
  name: string;
  /** The project's picture. Undefined leaves Ambit's. */
  mark?: ReactNode;
}

export const SiteContext = createContext<Site>({ name: '' });

export function useSite(): Site {
  return useContext(SiteContext);
}

/** Sets the browser tab's title: the page's, and then the site's name. */
export function DocumentTitle({ page }: { page?: string }): ReactNode {
  return <title>{[page, useSite().name].filter(Boolean).join(' · ') || 'Loading'}</title>;
}
