import type { ReactNode } from 'react';
import { labelField } from '../list/index.ts';
import { labelOf, trailOf, useRememberVisit } from '../resources/index.ts';
import { useShell, useViewer } from '../session/index.ts';
import { type RowPageData, WithRowPage } from '../shell/index.ts';
import { type RowProps, useExtensions } from '../slots/index.ts';
import { Loading, PageBody, PageHeader, type Tab, Tabs, useAddress } from '../ui/index.ts';
import { useChildTabs } from './child-tabs.tsx';
import { LinkTable, needsTable } from './link-table.tsx';
import { RowActions } from './row-actions.tsx';
import { RowFields } from './row-fields.tsx';

export function RowPage(): ReactNode {
  return <WithRowPage>{(page) => <RowView {...page} />}</WithRowPage>;
}

function RowTabs({ resource, row }: RowProps): ReactNode {
  const viewer = useViewer();
  const types = useShell().types ?? [];
  const { rowTabs } = useExtensions();
  const asked = useAddress().params.get('tab');
  const children = useChildTabs({ resource, row });
  const links = resource.links
    .filter((link) => needsTable(link, row))
    .map(
      (link): Tab => ({
        id: link.name,
        label: link.title,
        content: <LinkTable resource={resource} row={row} link={link} />,
      }),
    );
  const others = rowTabs
    .filter(({ shown }) => shown({ resource, row, ...viewer, types }))
    .map(({ id, label, Panel }): Tab => ({ id, label, content: <Panel resource={resource} row={row} /> }));
  const tabs = [...links, ...children.tabs, ...others];
  // Otherwise a later tab would open, and load, only to give way to a child table.
  if (children.pending && !(asked ? tabs.some(({ id }) => id === asked) : links.length > 0))
    return <Loading />;
  return <Tabs label={`More about this ${resource.title}`} tabs={tabs} menus={children.menus} />;
}

function RowView({ resource, row, blocked }: RowPageData): ReactNode {
  const props = { resource, row };
  useRememberVisit(resource.name, row.id);
  // A label that is a long text is read below, with the other long texts.
  const heading = labelField(resource)?.multiline ? undefined : labelOf(row);
  return (
    <>
      <PageHeader
        compact
        title={labelOf(row)}
        trail={trailOf(resource)}
        actions={<RowActions {...props} blocked={blocked} />}
      />
      <PageBody>
        <RowFields {...props} heading={heading} />
        <RowTabs {...props} />
      </PageBody>
    </>
  );
}
