import type { ResourceDescription } from '@ambit/permissions';
import { CircleCheck, FileSpreadsheet, Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { listPath } from '../resources/index.ts';
import { Button, EmptyState, inSentence, LinkButton, PageBody } from '../ui/index.ts';
import { ColumnMatches } from './column-matches.tsx';
import { FileButton } from './file-picker.tsx';
import { Questions } from './questions.tsx';
import { ReadingChoices } from './reading-choices.tsx';
import { RowOutcomes } from './row-outcomes.tsx';
import { useImport } from './use-import.ts';
import { Verdict } from './verdict.tsx';

interface ReviewProps {
  resource: ResourceDescription;
  file: File;
  onPick: (file: File) => void;
  onReset: () => void;
}

export function ImportReview({ resource, file, onPick, onReset }: ReviewProps): ReactNode {
  const state = useImport(resource.name, file);
  const { report, running } = state;

  if (report?.written) {
    const { create, update, unchanged } = report.counts;
    const actions = (
      <>
        <Button onClick={onReset}>Import another file</Button>
        {resource.can.list && (
          <LinkButton variant="primary" href={listPath(resource.name)}>
            View {inSentence(resource.pluralTitle)}
          </LinkButton>
        )}
      </>
    );
    return (
      <div role="status" className="py-6">
        <EmptyState title="Imported" icon={CircleCheck} action={actions}>
          {create.toLocaleString()} created, {update.toLocaleString()} updated and{' '}
          {unchanged.toLocaleString()} unchanged, from {file.name}.
        </EmptyState>
      </div>
    );
  }
  return (
    <PageBody>
      <div className="flex flex-col gap-3">
        <div className="flex items-center gap-2">
          <FileSpreadsheet className="text-muted" />
          <p className="min-w-0 flex-1 truncate text-base font-medium">{file.name}</p>
          {running !== 'import' && <FileButton onPick={onPick}>Choose again</FileButton>}
        </div>
        <Verdict resource={resource} state={state} />
        {report?.notes.map((note) => (
          <p key={note} className="-mb-2 flex gap-2 px-3 text-muted wrap-anywhere">
            <Info className="mt-0.5" /> {note}
          </p>
        ))}
      </div>
      <fieldset
        disabled={running === 'import'}
        aria-busy={running !== undefined}
        className="flex min-w-0 flex-col gap-8"
      >
        <Questions state={state} />
        <ReadingChoices resource={resource} report={report} state={state} />
        {report && report.columns.length > 0 && (
          <ColumnMatches resource={resource} report={report} state={state} />
        )}
        {report && report.rows.length > 0 && (
          <RowOutcomes key={report.digest} resource={resource} report={report} />
        )}
      </fieldset>
    </PageBody>
  );
}
