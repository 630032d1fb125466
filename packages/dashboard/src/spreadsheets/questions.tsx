import type { Question } from '@ambit/server/spreadsheets';
import type { ReactNode } from 'react';
import { Field, Select } from '../ui/index.ts';
import type { ImportState } from './use-import.ts';

const labels: Record<Question['about'], string> = {
  encoding: 'Encoding',
  sheet: 'Sheet',
  dates: 'Dates',
  decimals: 'Numbers',
  timeZone: 'Time zone',
};

/** Only the browser knows which zone is this person's own. */
function answersTo({ about, answers }: Question): Question['answers'] {
  if (about !== 'timeZone') return answers;
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const zones = new Set([own, ...answers.map(({ value }) => value), ...Intl.supportedValuesOf('timeZone')]);
  return [...zones].map((value) => ({ value, label: value === own ? `${value} (yours)` : value }));
}

export function Questions({ state: { questions, options, change } }: { state: ImportState }): ReactNode {
  if (questions.length === 0) return null;
  // Another sheet, or another encoding, has other headings.
  const answer = (about: Question['about'], value: string): void =>
    change({
      [about]: value,
      ...((about === 'sheet' || about === 'encoding') && { columns: undefined, matchBy: undefined }),
    });
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      {questions.map((question) => (
        <Field key={question.about} label={labels[question.about]} hint={question.text} required>
          <Select
            value={options[question.about] ?? ''}
            onChange={({ target }) => answer(question.about, target.value)}
          >
            <option value="" disabled>
              Choose…
            </option>
            {answersTo(question).map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </Select>
        </Field>
      ))}
    </div>
  );
}
