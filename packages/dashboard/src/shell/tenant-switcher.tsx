import { ArrowLeftRight, Building2, ChevronsUpDown } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { type Outputs, trpc } from '../api/index.ts';
import { labelOf } from '../resources/index.ts';
import { navigate, usePath } from '../routing/index.ts';
import { chooseTenant, chosenTenant, useActiveTenant, useResource } from '../session/index.ts';
import type { RowProps } from '../slots/index.ts';
import {
  Button,
  confirmLeaving,
  hasUnsavedChanges,
  humanize,
  type Option,
  OptionList,
  Popover,
  useDebounced,
} from '../ui/index.ts';

/** Makes the first of a person's tenants active while none is. True until that is done. */
export function useFirstTenant(shell: Outputs['meta']['shell'] | undefined): boolean {
  const first = shell?.me?.superuser || shell?.tenants.active ? undefined : shell?.tenants.rows[0]?.id;
  // A switch draws every screen anew, and would take a form away.
  const id =
    first === undefined || String(first) === chosenTenant.get() || hasUnsavedChanges() ? undefined : first;
  useEffect(() => {
    if (id !== undefined) chooseTenant(id);
  }, [id]);
  return id !== undefined;
}

const frame = 'mx-2.5 mb-2 flex h-8 shrink-0 items-center gap-2 rounded-md px-2 font-medium';

export function TenantSwitcher(): ReactNode {
  const active = useActiveTenant();
  const [open, setOpen] = useState(false);
  const resource = useResource(active?.type ?? '');
  if (!active) return null;
  const title = resource?.title ?? humanize(active.type);
  const name = (
    <>
      <Building2 className="text-muted" />
      <span className="sr-only">{title}:</span>
      <span className="truncate">{labelOf(active)}</span>
    </>
  );
  // The project's config has decided it, as by the host name.
  if (String(active.id) !== chosenTenant.get()) return <p className={frame}>{name}</p>;

  const trigger = (
    <button type="button" className={`${frame} hover:bg-hover data-[state=open]:bg-hover`}>
      {name}
      <ChevronsUpDown className="ml-auto text-muted" />
    </button>
  );
  return (
    <Popover label={title} trigger={trigger} open={open} onOpenChange={setOpen} className="p-0">
      <Tenants label={resource?.pluralTitle ?? title} active={active} onClose={() => setOpen(false)} />
    </Popover>
  );
}

function Tenants({
  label,
  active,
  onClose,
}: {
  label: string;
  active: Option;
  onClose: () => void;
}): ReactNode {
  const path = usePath();
  const [search, onSearch] = useState('');
  const settled = useDebounced(search);
  const query = trpc.meta.tenants.useInfiniteQuery(
    { search: settled || undefined },
    { getNextPageParam: ({ nextCursor }) => nextCursor },
  );
  const loading = query.isPending || settled !== search;
  const rows = loading ? [] : (query.data?.pages.flatMap((page) => page.rows) ?? []);
  const source = {
    options: rows.map((row) => ({ id: row.id, label: labelOf(row) })),
    search,
    onSearch,
    loading,
    error: query.error?.message,
    loadMore: query.hasNextPage ? () => void query.fetchNextPage({ cancelRefetch: false }) : undefined,
  };

  function pick({ id }: Option): void {
    onClose();
    if (id === active.id) return;
    confirmLeaving(() => {
      // A row, and a filter on one, mean nothing in another tenant.
      navigate(path?.match(/^\/r\/[^/]+/)?.[0] ?? '/');
      chooseTenant(id);
    });
  }
  return <OptionList label={label} source={source} selected={[active]} onPick={pick} />;
}

/** On the page of another of one's tenants, whose rows are hidden until it is the active one. */
export function SwitchButton({ resource, row }: RowProps): ReactNode {
  const active = useActiveTenant();
  const enabled = active?.type === resource.name && active.id !== row.id;
  const isOwn = trpc.meta.tenants.useQuery({ id: row.id }, { enabled }).data?.rows.length === 1;
  if (!enabled || !isOwn) return null;
  return (
    <Button size="small" onClick={() => chooseTenant(row.id)}>
      <ArrowLeftRight /> Switch to it
    </Button>
  );
}
