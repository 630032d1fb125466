import { Check } from 'lucide-react';
import { DropdownMenu as Primitive } from 'radix-ui';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { Link } from '../routing/index.ts';
import { cx } from './classes.ts';
import { useOverlayContainer } from './root.tsx';

interface MenuProps {
  trigger: ReactElement;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'end', children }: MenuProps): ReactNode {
  return (
    <Primitive.Root modal={false}>
      <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>
      <Primitive.Portal container={useOverlayContainer()}>
        <Primitive.Content
          align={align}
          sideOffset={4}
          collisionPadding={8}
          className="overlay max-h-(--radix-popper-available-height) max-w-80 min-w-48 overflow-y-auto p-1"
        >
          {children}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

export function MenuItem({ className, ...rest }: ComponentProps<typeof Primitive.Item>): ReactNode {
  return <Primitive.Item className={cx('menu-item data-disabled:text-muted', className)} {...rest} />;
}

export function MenuLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <MenuItem asChild>
      <Link href={href}>{children}</Link>
    </MenuItem>
  );
}

/** The menu stays open, so that several can be switched in a row. */
export function MenuCheckbox({
  children,
  ...rest
}: ComponentProps<typeof Primitive.CheckboxItem>): ReactNode {
  return (
    <Primitive.CheckboxItem className="menu-item" onSelect={(event) => event.preventDefault()} {...rest}>
      {children}
      <Primitive.ItemIndicator className="ml-auto text-accent-ink">
        <Check />
      </Primitive.ItemIndicator>
    </Primitive.CheckboxItem>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactNode {
  return <Primitive.Label className="truncate px-2 py-1 text-xs text-muted">{children}</Primitive.Label>;
}

export function MenuSeparator(): ReactNode {
  return <Primitive.Separator className="-mx-1 my-1 border-t" />;
}
