import { type ReactNode, useState } from 'react';
import type { OutputOf } from '../api/index.ts';
import { backPath, labelOf, rowPath, trailOf } from '../resources/index.ts';
import { navigate } from '../routing/index.ts';
import { NotAllowed, WithResource, WithRow } from '../shell/index.ts';
import type { RowProps } from '../slots/index.ts';
import { inSentence, PageBody, PageHeader, toast } from '../ui/index.ts';
import { EditForm } from './edit-form.tsx';
import { formFields } from './row-drafts.ts';

export function EditPage(): ReactNode {
  return (
    <WithResource keep>
      {(resource) => (
        <WithRow resource={resource}>{(row) => <EditRow resource={resource} row={row} />}</WithRow>
      )}
    </WithResource>
  );
}

function EditRow({ resource, row }: RowProps): ReactNode {
  const [opened] = useState(row);
  const path = rowPath(resource.name, opened.id);
  const trail = [...trailOf(resource), { label: labelOf(opened), href: path }];

  function onDone(saved: OutputOf<'update'>): void {
    toast(saved.values ? 'Saved' : `Saved. You no longer have access to this ${inSentence(resource.title)}.`);
    navigate(saved.values ? rowPath(resource.name, saved.id) : backPath(resource), 'replace');
  }

  if (!opened.can.includes('update') || formFields(resource, opened).length === 0) {
    return (
      <NotAllowed title="Edit" trail={trail}>
        You may see this {inSentence(resource.title)}, but not change it.
      </NotAllowed>
    );
  }
  return (
    <>
      <PageHeader title={`Edit ${inSentence(resource.title)}`} trail={trail} />
      <PageBody width="narrow">
        <EditForm resource={resource} row={opened} onDone={onDone} onCancel={() => navigate(path)} />
      </PageBody>
    </>
  );
}
