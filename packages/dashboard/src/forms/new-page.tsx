import type { ResourceDescription } from '@ambit/permissions';
import { CircleCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { OutputOf } from '../api/index.ts';
import { backPath, newTitle, rowPath, trailOf } from '../resources/index.ts';
import { navigate, useSearchParams } from '../routing/index.ts';
import { chooseTenant, useShell } from '../session/index.ts';
import { NotAllowed, WithResource } from '../shell/index.ts';
import {
  Button,
  confirmLeaving,
  EmptyState,
  inSentence,
  Loaded,
  PageBody,
  PageHeader,
  toast,
} from '../ui/index.ts';
import { CreateForm } from './create-form.tsx';
import { usePreset } from './use-preset.ts';

export function NewPage(): ReactNode {
  return <WithResource keep>{(resource) => <NewRow resource={resource} />}</WithResource>;
}

function NewRow({ resource }: { resource: ResourceDescription }): ReactNode {
  const preset = usePreset(resource, Object.fromEntries(useSearchParams()));
  const [sent, setSent] = useState(false);
  const { tenants } = useShell();
  const noun = inSentence(resource.title);

  function onDone(row: OutputOf<'create'>): void {
    if (row.values) {
      toast(`${resource.title} created`);
      navigate(rowPath(resource.name, row.id), 'replace');
      if (resource.name === tenants.type) chooseTenant(row.id);
    } else setSent(true);
  }

  if (!resource.can.create) {
    return (
      <NotAllowed title={newTitle(resource)} trail={trailOf(resource)}>
        You may not create {inSentence(resource.pluralTitle)}.
      </NotAllowed>
    );
  }
  const cancel = (): void => confirmLeaving(() => navigate(backPath(resource)));
  return (
    <>
      <PageHeader title={newTitle(resource)} trail={trailOf(resource)} />
      <PageBody width="narrow">
        {sent ? (
          <div role="status">
            <EmptyState
              title="Thank you"
              icon={CircleCheck}
              action={<Button onClick={() => setSent(false)}>Send another</Button>}
            >
              Your {noun} has been received.
            </EmptyState>
          </div>
        ) : (
          <div className="flex flex-col gap-5">
            {resource.help && <p className="text-base text-muted">{resource.help}</p>}
            <Loaded query={preset}>
              {(drafts) => (
                <CreateForm
                  onPage
                  resource={resource}
                  preset={drafts}
                  onDone={onDone}
                  onCancel={resource.can.list ? cancel : undefined}
                />
              )}
            </Loaded>
          </div>
        )}
      </PageBody>
    </>
  );
}
