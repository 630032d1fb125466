import type { ChildDescription, ResourceDescription, Row, Sort } from '@ambit/permissions';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useResourcePages } from '../api/index.ts';
import { CreateForm, usePreset } from '../forms/index.ts';
import { pickColumns, RowsTable, readSort, writeSort } from '../list/index.ts';
import { labelOf, listPath, newTitle } from '../resources/index.ts';
import { useDescription } from '../session/index.ts';
import {
  Button,
  confirmLeaving,
  Dialog,
  inSentence,
  LinkButton,
  Loaded,
  ShowMore,
  toast,
} from '../ui/index.ts';

interface ChildTableProps {
  child: ChildDescription;
  parent: Row;
  /** A description that is loaded already, and may be the child's. */
  atHand?: ResourceDescription | null;
  /** Whether the form for a new row is open. */
  adding: boolean;
  onAdding: (adding: boolean) => void;
}

/** `resource` is the child's. */
type ChildProps = Omit<ChildTableProps, 'atHand'> & { resource: ResourceDescription };

export function ChildTable({ atHand, ...props }: ChildTableProps): ReactNode {
  const description = useDescription(props.child.resource, atHand);
  return (
    <Loaded query={description}>
      {(resource) => resource && <ChildRows {...props} resource={resource} />}
    </Loaded>
  );
}

function ChildRows(props: ChildProps): ReactNode {
  const { child, resource, parent } = props;
  const [sort, setSort] = useState<Sort[]>();
  const pages = useResourcePages(resource.name, 'list', {
    filter: { [child.field]: parent.id },
    sort,
    limit: 20,
  });
  const columns = pickColumns(resource).filter(({ name }) => name !== child.field);
  const sorting = {
    sort: sort ?? resource.sort,
    onSort: (next: Sort[]) => setSort(readSort(resource, writeSort(next))),
  };
  return (
    <div className="flex flex-col gap-3">
      <div className="flex gap-2 empty:hidden">
        {resource.can.create && <AddChild {...props} />}
        {Boolean(pages.data?.length) && (
          <LinkButton
            variant="ghost"
            className="ml-auto"
            size="small"
            href={listPath(resource.name, { [`${child.field}.is`]: String(parent.id) })}
          >
            Open as a list
          </LinkButton>
        )}
      </div>
      <Loaded query={pages}>
        {(rows) =>
          rows.length === 0 ? (
            <p className="text-muted">No {inSentence(child.title)}.</p>
          ) : (
            <RowsTable
              resource={resource}
              label={child.title}
              rows={rows}
              columns={columns}
              sorting={sorting}
              footer={<ShowMore pages={pages} />}
            />
          )
        }
      </Loaded>
    </div>
  );
}

/** Offered only if the child's own form would offer this parent. */
function AddChild({ child, resource, parent, adding, onAdding }: ChildProps): ReactNode {
  const inherited = resource.fields.find(({ name }) => name === child.field)?.dependsOn ?? [];
  const { data: preset } = usePreset(resource, {
    ...Object.fromEntries(inherited.map((name) => [name, String(parent.values[name] ?? '')])),
    [child.field]: String(parent.id),
  });
  if (!preset?.[child.field]) return null;

  const close = (): void => confirmLeaving(() => onAdding(false));
  const onDone = (): void => {
    toast(`${resource.title} created`);
    onAdding(false);
  };
  return (
    <>
      <Button size="small" onClick={() => onAdding(true)}>
        <Plus /> {newTitle(resource)}
      </Button>
      {adding && (
        <Dialog wide title={newTitle(resource)} description={labelOf(parent)} onClose={close}>
          <CreateForm
            resource={resource}
            preset={preset}
            fixed={child.field}
            onDone={onDone}
            onCancel={close}
          />
        </Dialog>
      )}
    </>
  );
}
