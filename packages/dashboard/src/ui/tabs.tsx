import { Tabs as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import { useAddress } from './use-address.ts';

export interface Tab {
  id: string;
  label: ReactNode;
  content: ReactNode;
}

/** The open tab is kept in the address, as `?tab=`. Only its content is mounted. */
export function Tabs({ label, tabs }: { label: string; tabs: readonly Tab[] }): ReactNode {
  const { params, update } = useAddress();
  const current = tabs.find(({ id }) => id === params.get('tab')) ?? tabs[0];
  return (
    <Primitive.Root
      value={current?.id}
      onValueChange={(id) => update({ tab: id === tabs[0]?.id ? null : id }, 'replace')}
    >
      <Primitive.List
        aria-label={label}
        className="-mx-1.5 flex gap-2 overflow-x-auto shadow-[inset_0_-1px_var(--color-line)]"
      >
        {tabs.map((tab) => (
          <Primitive.Trigger
            key={tab.id}
            value={tab.id}
            className="flex h-9 shrink-0 items-center gap-1.5 border-b-2 border-transparent px-1.5 font-medium text-muted -outline-offset-2 hover:text-ink data-[state=active]:border-accent data-[state=active]:text-ink"
          >
            {tab.label}
          </Primitive.Trigger>
        ))}
      </Primitive.List>
      {tabs.map((tab) => (
        <Primitive.Content key={tab.id} value={tab.id} className="pt-4">
          {tab.content}
        </Primitive.Content>
      ))}
    </Primitive.Root>
  );
}
