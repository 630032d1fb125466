import type { ImportOptions, ImportReport, Progress, Question } from '@ambit/server/spreadsheets';
import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { sendFile } from './send-file.ts';

export interface ImportState {
  options: ImportOptions;
  /** The latest, which stays on screen while the next is made. */
  report?: ImportReport;
  /** Those that were answered too, so that an answer can be changed. */
  questions: Question[];
  running?: 'preview' | 'import';
  progress?: Progress;
  error?: string;
  /** The import wrote nothing, because its outcome was no longer that of the preview. */
  outdated: boolean;
  /** Previews again, with these changes. */
  change(changes: ImportOptions): void;
  commit(): void;
}

type Outcome = Pick<ImportState, 'report' | 'questions' | 'error'> & { of?: ImportOptions };

/** Sends the file each time that it or the options change. Leaving the page stops the run, and undoes it. */
export function useImport(resource: string, file: File): ImportState {
  const queries = useQueryClient();
  const [options, setOptions] = useState<ImportOptions>({ dryRun: true });
  const [outcome, setOutcome] = useState<Outcome>({ questions: [] });
  const [progress, setProgress] = useState<Progress>();

  useEffect(() => {
    const stop = new AbortController();
    const settle = (next: (last: Outcome) => Outcome): void => {
      if (!stop.signal.aborted) setOutcome((last) => ({ ...next(last), of: options }));
    };
    setProgress(undefined);
    sendFile({ resource, file, options }, setProgress, stop.signal).then(
      (report) => {
        settle(({ questions }) => ({ report, questions: merged(questions, report.questions) }));
        if (report.written) void queries.invalidateQueries();
      },
      ({ message }: Error) => settle(({ questions }) => ({ questions, error: message })),
    );
    return () => stop.abort();
  }, [resource, file, options, queries]);

  const settled = outcome.of === options;
  return {
    ...outcome,
    options,
    progress,
    error: settled ? outcome.error : undefined,
    running: settled ? undefined : options.dryRun ? 'preview' : 'import',
    outdated: settled && !options.dryRun && outcome.report?.written === false,
    change: (changes) => setOptions({ ...options, ...changes, dryRun: true, expect: undefined }),
    commit: () => setOptions({ ...options, dryRun: false, expect: outcome.report?.digest }),
  };
}

function merged(earlier: readonly Question[], later: readonly Question[]): Question[] {
  return [...new Map([...earlier, ...later].map((question) => [question.about, question])).values()];
}
