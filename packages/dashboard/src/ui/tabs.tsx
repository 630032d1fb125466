import { Tabs as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import { useAddress } from './use-address.ts';

export interface Tab {
  id: string;
  label: ReactNode;
  content: ReactNode;
}

interface TabsProps {
  label: string;
  tabs: readonly Tab[];
  /** Drawn at the end of the row of tabs. */
  menus?: ReactNode;
}

/** The open tab is kept in the address, as `?tab=`. Only its content is mounted. */
export function Tabs({ label, tabs, menus }: TabsProps): ReactNode {
  const { params, update } = useAddress();
  const current = tabs.find(({ id }) => id === params.get('tab')) ?? tabs[0];
  const tools = <div className="flex shrink-0 gap-1 empty:hidden">{menus}</div>;
  if (!current) return tools;
  return (
    <Primitive.Root
      value={current.id}
      onValueChange={(id) => update({ tab: id === tabs[0]?.id ? null : id }, 'replace')}
    >
      <div className="-mx-1.5 flex flex-wrap-reverse items-center gap-x-2 shadow-[inset_0_-1px_var(--color-line)]">
        <Primitive.List aria-label={label} className="flex min-w-0 grow gap-2 overflow-x-auto">
          {tabs.map((tab) => (
            <Primitive.Trigger
              key={tab.id}
              value={tab.id}
              ref={tab === current ? reveal : undefined}
              className="flex h-9 shrink-0 items-center gap-1.5 border-b-2 border-transparent px-1.5 font-medium text-muted -outline-offset-2 hover:text-ink data-[state=active]:border-accent data-[state=active]:text-ink"
            >
              {tab.label}
            </Primitive.Trigger>
          ))}
        </Primitive.List>
        {tools}
      </div>
      {tabs.map((tab) => (
        <Primitive.Content key={tab.id} value={tab.id} className="pt-4">
          {tab.content}
        </Primitive.Content>
      ))}
    </Primitive.Root>
  );
}

/** Sideways only. `scrollIntoView` would move the page too. */
function reveal(tab: HTMLElement | null): void {
  const list = tab?.parentElement;
  const beyond = tab && list ? tab.getBoundingClientRect().right - list.getBoundingClientRect().right : 0;
  if (beyond > 0) list?.scrollBy({ left: beyond });
}
