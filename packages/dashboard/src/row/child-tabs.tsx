import type { ChildDescription } from '@ambit/permissions';
import { ChevronDown, Plus } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { trpc } from '../api/index.ts';
import { useViewer } from '../session/index.ts';
import type { RowProps } from '../slots/index.ts';
import { Button, OptionList, Popover, type Tab, useAddress, useFixedOptions } from '../ui/index.ts';
import { ChildTable } from './child-table.tsx';

const mostTabs = 4;

interface ChildTabs {
  tabs: Tab[];
  /** Lead to the child tables that have no tab. */
  menus: ReactNode;
  /** It is not yet known which tables have rows. */
  pending: boolean;
}

/** A tab for each of the first child tables that have rows, and for the one that the address names. */
export function useChildTabs({ resource, row }: RowProps): ChildTabs {
  const { params, update } = useAddress();
  const { resources } = useViewer();
  const [adding, setAdding] = useState<string>();
  const canOf = (child: ChildDescription) => resources.find(({ name }) => name === child.resource)?.can;
  const children = resource.children.filter((child) => canOf(child)?.list);
  const asked = children.find(({ name }) => name === params.get('tab'));
  const [open] = useState(asked?.resource);
  const { data, isLoading } = trpc.meta.children.useQuery(
    { resource: resource.name, id: row.id, open },
    { enabled: children.length > 0 },
  );

  const sizeOf = ({ name }: ChildDescription): string | undefined => {
    const found = data?.counts.find((each) => each.name === name);
    return found && `${found.count.toLocaleString()}${found.more ? '+' : ''}`;
  };
  const filled = children.filter(sizeOf);
  const shown = isLoading ? [] : [...new Set([...filled.slice(0, mostTabs), ...(asked ? [asked] : [])])];
  // If the count has failed, any of them may have rows.
  const further = (data || isLoading ? filled : children).filter((child) => !shown.includes(child));
  const empty = data ? children.filter((child) => !sizeOf(child) && canOf(child)?.create) : [];

  const tabs = shown.map((child): Tab => {
    const label = (
      <>
        {child.title} <span className="text-xs font-normal text-muted tabular-nums">{sizeOf(child)}</span>
      </>
    );
    const content = (
      <ChildTable
        key={child.name}
        child={child}
        parent={row}
        atHand={data?.table}
        adding={adding === child.name}
        onAdding={(on) => setAdding(on ? child.name : undefined)}
      />
    );
    return { id: child.name, label, content };
  });

  const show = (tab: string, add?: string): void => {
    setAdding(add);
    update({ tab }, 'replace');
  };
  const menus = (
    <>
      <TableMenu label="More tables" tables={further} detailOf={sizeOf} onPick={show}>
        <Button variant="ghost" size="small">
          {further.length} more <ChevronDown />
        </Button>
      </TableMenu>
      <TableMenu label="Tables with no rows yet" tables={empty} onPick={(name) => show(name, name)}>
        <Button variant="ghost" size="small">
          <Plus /> Add related
        </Button>
      </TableMenu>
    </>
  );
  return { tabs, menus, pending: isLoading };
}

interface TableMenuProps {
  label: string;
  tables: ChildDescription[];
  detailOf?: (child: ChildDescription) => string | undefined;
  onPick: (name: string) => void;
  /** The button that opens it. */
  children: ReactElement;
}

function TableMenu({ label, tables, detailOf, onPick, children }: TableMenuProps): ReactNode {
  const [open, setOpen] = useState(false);
  const source = useFixedOptions(
    tables.map((child) => ({ id: child.name, label: child.title, detail: detailOf?.(child) })),
  );
  if (tables.length === 0) return null;

  function show(next: boolean): void {
    setOpen(next);
    source.onSearch('');
  }
  function pick({ id }: { id: string }): void {
    show(false);
    onPick(id);
  }
  return (
    <Popover label={label} trigger={children} align="end" open={open} onOpenChange={show} className="p-0">
      <OptionList label={label} source={source} onPick={pick} />
    </Popover>
  );
}
