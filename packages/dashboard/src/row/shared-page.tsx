import { Unlink } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { failureOf, isRefusedRequest, type Outputs, trpc } from '../api/index.ts';
import { EditForm } from '../forms/index.ts';
import { labelField } from '../list/index.ts';
import { labelOf } from '../resources/index.ts';
import { useFragment } from '../routing/index.ts';
import { LinkApiProvider, ShellContext } from '../session/index.ts';
import {
  DocumentTitle,
  EmptyState,
  ErrorState,
  formatTime,
  inSentence,
  Loading,
  toast,
} from '../ui/index.ts';
import { RowFields } from './row-fields.tsx';
import { WriteButtons } from './write-buttons.tsx';

/** The one row that a share link opens. The link's secret is the address's fragment. */
export function SharedPage(): ReactNode {
  return (
    <div className="flex w-full max-w-3xl flex-col gap-4 rounded-xl border bg-surface p-6 shadow-control">
      <LinkApiProvider secret={useFragment()}>
        <FollowedLink />
      </LinkApiProvider>
    </div>
  );
}

function FollowedLink(): ReactNode {
  const shell = trpc.meta.shell.useQuery();
  const link = trpc.meta.link.useQuery();
  const { type: resource = '', id = '', until } = link.data ?? {};
  const page = trpc.meta.row.useQuery({ resource, id }, { enabled: Boolean(link.data) });
  const error = link.error ?? shell.error ?? page.error;
  const isDead =
    isRefusedRequest(error, 'UNAUTHORIZED') ||
    ['UNAUTHORIZED', 'NOT_FOUND'].includes(failureOf(error).code ?? '') ||
    link.data === null;

  if (shell.data && page.data) {
    return (
      <ShellContext value={shell.data}>
        <SharedRow {...page.data} until={until} isDead={isDead} />
      </ShellContext>
    );
  }
  if (isDead) return <DeadLink />;
  return (
    <>
      <Heading>Shared with you</Heading>
      {error ? <ErrorState error={error} onRetry={() => location.reload()} /> : <Loading />}
    </>
  );
}

type SharedRowProps = Outputs['meta']['row'] & { until: Date | null | undefined; isDead: boolean };

function SharedRow({ resource, row, blocked, until, isDead }: SharedRowProps): ReactNode {
  const [mode, setMode] = useState<'reading' | 'editing' | 'deleted'>('reading');
  const props = { resource, row };
  const read = (): void => setMode('reading');
  const onSaved = (): void => {
    toast('Saved');
    read();
  };
  // A form stays, since it holds someone's text.
  if (mode === 'deleted' || (isDead && mode === 'reading')) return <DeadLink />;

  return (
    <>
      <DocumentTitle page={labelOf(row)} />
      <div className="flex min-h-7 flex-wrap items-center gap-2">
        <h1 className="flex-1 basis-52 text-muted">
          This {inSentence(resource.title)} is shared by link{until && ` until ${formatTime(until)}`}
        </h1>
        {mode === 'reading' && (
          <WriteButtons
            {...props}
            blocked={blocked}
            onEdit={() => setMode('editing')}
            onDeleted={() => setMode('deleted')}
          />
        )}
      </div>
      {mode === 'editing' ? (
        <EditForm {...props} onDone={onSaved} onCancel={read} />
      ) : (
        <RowFields {...props} heading={labelField(resource)?.multiline ? undefined : labelOf(row)} />
      )}
    </>
  );
}

function Heading({ children }: { children: string }): ReactNode {
  return (
    <>
      <DocumentTitle page={children} />
      <h1 className="sr-only">{children}</h1>
    </>
  );
}

function DeadLink(): ReactNode {
  return (
    <>
      <Heading>Shared with you</Heading>
      <EmptyState title="This link no longer works" icon={Unlink}>
        It has ended or was revoked, or what it opened is gone. Ask for a new one.
      </EmptyState>
    </>
  );
}
