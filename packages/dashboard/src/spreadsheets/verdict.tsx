import type { ResourceDescription } from '@ambit/permissions';
import type { ImportReport } from '@ambit/server/spreadsheets';
import type { ReactNode } from 'react';
import { countOf } from '../resources/index.ts';
import { Button, Notice } from '../ui/index.ts';
import type { ImportState } from './use-import.ts';

/** Where the import stands, and the one thing to do next. */
export function Verdict({
  resource,
  state,
}: {
  resource: ResourceDescription;
  state: ImportState;
}): ReactNode {
  const { report, running, error, outdated } = state;
  if (running) return <Running state={state} />;
  if (error || !report) {
    const retry = (
      <Button size="small" onClick={() => state.change({ columns: undefined, matchBy: undefined })}>
        Try again
      </Button>
    );
    return (
      <Notice tone="danger" action={retry}>
        {error}
      </Notice>
    );
  }
  const changed = outdated && 'Nothing was imported, because rows have changed since the preview. ';
  if (!report.ready) {
    const isError = report.questions.length === 0 && !report.columns.some(({ use }) => use === 'unknown');
    return (
      <Notice tone={isError ? 'danger' : 'warning'}>
        {changed}
        {obstacleOf(report)}
      </Notice>
    );
  }
  const { create, update } = report.counts;
  if (create + update === 0)
    return <Notice tone="success">There is nothing to import: every row is as the file has it.</Notice>;
  const parts = [
    create > 0 && `create ${countOf(create, resource)}`,
    update > 0 && `update ${countOf(update, resource)}`,
  ];
  const commit = (
    <Button variant="primary" size="small" onClick={state.commit}>
      Import
    </Button>
  );
  return (
    <Notice tone={outdated ? 'warning' : 'accent'} action={commit}>
      {changed}
      Ready to {parts.filter(Boolean).join(' and ')}.
    </Notice>
  );
}

function obstacleOf({ questions, columns, counts }: ImportReport): string {
  if (questions.length > 0) return 'The file can be read in more than one way. Say below which is meant.';
  const unknown = columns.filter(({ use }) => use === 'unknown').map(({ heading }) => `“${heading}”`);
  if (unknown.length > 0)
    return `Choose a field for ${new Intl.ListFormat('en').format(unknown)} below, or leave ${unknown.length > 1 ? 'them' : 'it'} out.`;
  const total = Object.values(counts).reduce((sum, count) => sum + count);
  if (total === 0) return 'Choose a field for at least one column.';
  const failed = `${counts.error.toLocaleString()} of ${total.toLocaleString()} ${total > 1 ? 'rows' : 'row'}`;
  return `${failed} cannot be imported, so none will be. Mend the file, and choose it again.`;
}

function Running({ state: { running, progress } }: { state: ImportState }): ReactNode {
  const verb = running === 'import' ? 'Importing' : 'Checking';
  return (
    <div className="flex min-h-11 items-center gap-3 rounded-md bg-hover px-3 py-2">
      <span className="shrink-0 tabular-nums">
        {progress?.done
          ? `${verb} row ${progress.done.toLocaleString()} of ${progress.total.toLocaleString()}…`
          : `${verb}…`}
      </span>
      <progress
        aria-label={verb}
        value={progress?.done ?? 0}
        max={progress?.total}
        className="h-1.5 min-w-0 flex-1 appearance-none overflow-hidden rounded-full bg-line-strong [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-line-strong [&::-webkit-progress-value]:bg-accent"
      />
      {running === 'import' && <span className="text-muted max-sm:hidden">Leaving this page undoes it.</span>}
    </div>
  );
}
