import type { ReactNode } from 'react';
import { labelField } from '../list/index.ts';
import { labelOf, trailOf, useRememberVisit } from '../resources/index.ts';
import { useViewer } from '../session/index.ts';
import { WithResource, WithRow } from '../shell/index.ts';
import { type RowProps, useExtensions } from '../slots/index.ts';
import { PageBody, PageHeader, type Tab, Tabs } from '../ui/index.ts';
import { ChildCount, ChildTable } from './child-table.tsx';
import { LinkTable, needsTable } from './link-table.tsx';
import { RowActions } from './row-actions.tsx';
import { RowFields } from './row-fields.tsx';

export function RowPage(): ReactNode {
  return (
    <WithResource>
      {(resource) => (
        <WithRow resource={resource}>{(row) => <RowView resource={resource} row={row} />}</WithRow>
      )}
    </WithResource>
  );
}

function useTabs({ resource, row }: RowProps): Tab[] {
  const viewer = useViewer();
  const { rowTabs } = useExtensions();
  const children = resource.children.flatMap((child): Tab[] => {
    const target = viewer.resources.find(({ name, can }) => name === child.resource && can.list);
    if (!target) return [];
    const props = { child, resource: target, parent: row };
    const label = (
      <>
        {child.title} <ChildCount {...props} />
      </>
    );
    return [{ id: child.name, label, content: <ChildTable {...props} /> }];
  });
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
    .filter(({ shown }) => shown({ resource, row, ...viewer }))
    .map(({ id, label, Panel }): Tab => ({ id, label, content: <Panel resource={resource} row={row} /> }));
  return [...links, ...children, ...others];
}

function RowView(props: RowProps): ReactNode {
  const { resource, row } = props;
  const tabs = useTabs(props);
  useRememberVisit(resource.name, row.id);
  // A label that is a long text is read below, with the other long texts.
  const heading = labelField(resource)?.multiline ? undefined : labelOf(row);
  return (
    <>
      <PageHeader
        compact
        title={labelOf(row)}
        trail={trailOf(resource)}
        actions={<RowActions {...props} />}
      />
      <PageBody>
        <RowFields {...props} heading={heading} />
        {tabs.length > 0 && <Tabs label={`More about this ${resource.title}`} tabs={tabs} />}
      </PageBody>
    </>
  );
}
