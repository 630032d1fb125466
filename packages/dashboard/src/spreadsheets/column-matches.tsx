import type { ResourceDescription } from '@ambit/permissions';
import type { ColumnReport, ImportReport } from '@ambit/server/spreadsheets';
import type { ReactNode } from 'react';
import { Field, Section, Select } from '../ui/index.ts';
import type { ImportState } from './use-import.ts';

interface MatchesProps {
  resource: ResourceDescription;
  report: ImportReport;
  state: ImportState;
}

/** No field can have these names. */
const [undecided, leftOut] = ['', ' '];

function hintOf({ use, sample }: ColumnReport): string {
  if (use === 'automatic') return 'Filled in automatically, so not imported';
  if (use === 'finds-row') return 'Finds the row to update';
  return sample || 'Empty';
}

export function ColumnMatches({ resource, report, state }: MatchesProps): ReactNode {
  const chosen = new Map(state.options.columns);
  const choiceOf = ({ heading, field, use }: ColumnReport): string => {
    const decided = chosen.has(heading) ? chosen.get(heading) : use === 'unknown' ? undefined : field;
    return decided === undefined ? undecided : (decided ?? leftOut);
  };

  function choose(heading: string, value: string): void {
    // A field is filled from one column, so whichever had it gives it up.
    const others = [...chosen].filter(([other, field]) => other !== heading && field !== value);
    state.change({ columns: [...others, [heading, value === leftOut ? null : value]], matchBy: undefined });
  }

  return (
    <Section
      title="Columns"
      description="Each heading of the file, and the field that it fills."
      actions={<MatchBy resource={resource} report={report} state={state} />}
    >
      <div className="grid grid-cols-2 gap-x-4 gap-y-3 sm:grid-cols-3 lg:grid-cols-5">
        {report.columns.map((column) => (
          <Field
            key={column.heading}
            label={column.heading}
            className="[&_label]:truncate [&_p]:truncate"
            hint={hintOf(column)}
            error={choiceOf(column) === undecided ? 'Matches no field' : undefined}
          >
            <Select value={choiceOf(column)} onChange={({ target }) => choose(column.heading, target.value)}>
              <option value={undecided} disabled>
                Choose…
              </option>
              <option value={leftOut}>Leave out</option>
              {[...resource.fields, ...resource.links].map(({ name, title }) => (
                <option key={name} value={name}>
                  {title}
                </option>
              ))}
            </Select>
          </Field>
        ))}
      </div>
    </Section>
  );
}

function MatchBy({ resource: { can, fields }, report, state }: MatchesProps): ReactNode {
  if (!can.update || !can.list) return null;
  const inFile = fields.filter(({ name }) => report.columns.some(({ field }) => field === name));
  const keys = fields.filter(({ key }) => key);
  const telling = inFile.filter(
    ({ key, kind, multiline, references, operators }) =>
      !key &&
      !multiline &&
      !references &&
      operators.includes('eq') &&
      ['text', 'integer', 'bigint', 'uuid'].includes(kind),
  );
  const hasKey = keys.length > 0 && keys.every((key) => inFile.includes(key));
  if (telling.length === 0) return null;
  return (
    <Select
      aria-label="Rows to update"
      value={state.options.matchBy ?? ''}
      onChange={({ target }) => state.change({ matchBy: target.value || undefined })}
    >
      <option value="">
        {hasKey
          ? `Update rows with the same ${keys.map(({ title }) => title).join(' and ')}`
          : 'Add every row as new'}
      </option>
      {telling.map(({ name, title }) => (
        <option key={name} value={name}>
          Update rows with the same {title}
        </option>
      ))}
    </Select>
  );
}
