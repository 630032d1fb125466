import type { ResourceDescription } from '@ambit/permissions';
import type { Assumption, ImportReport } from '@ambit/server/spreadsheets';
import type { ReactNode } from 'react';
import { useViewer } from '../session/index.ts';
import { Field, Select } from '../ui/index.ts';
import type { ImportState } from './use-import.ts';

const rowChoices = { import: 'Import them', skip: 'Leave them out' };

const wording: Record<Assumption, { label: string; choices: Record<string, string> }> = {
  rounding: { label: 'Hidden decimals', choices: { shown: 'Round as shown', stored: 'Keep them' } },
  totals: { label: 'Rows of totals', choices: rowChoices },
  hiddenRows: { label: 'Hidden rows', choices: rowChoices },
};

interface ChoicesProps {
  resource: ResourceDescription;
  report: ImportReport | undefined;
  state: ImportState;
}

/** What the preview has decided by itself, for the person to decide otherwise. */
export function ReadingChoices({ resource, report, state: { options, change } }: ChoicesProps): ReactNode {
  const { me } = useViewer();
  // A choice that was made stays on screen, so that it can be taken back.
  const assumptions = (['rounding', 'totals', 'hiddenRows'] as const).filter(
    (about) => options[about] || report?.assumptions?.includes(about),
  );
  const hasIds = resource.fields.some(
    ({ name, key, creatable }) => key && !creatable && report?.columns.some(({ field }) => field === name),
  );
  const offersIds = options.keepIds || (hasIds && resource.can.create && me?.superuser);
  if (assumptions.length === 0 && !offersIds) return null;
  return (
    <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
      {assumptions.map((about) => (
        <Field key={about} label={wording[about].label}>
          <Select
            value={options[about] ?? ''}
            onChange={({ target }) => change({ [about]: target.value || undefined })}
          >
            <option value="">Decide for me</option>
            {Object.entries(wording[about].choices).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </Select>
        </Field>
      ))}
      {offersIds && (
        <Field
          label="Ids that are not in the table"
          hint={options.keepIds ? 'Later rows are numbered after them.' : undefined}
        >
          <Select
            value={options.keepIds ? 'keep' : ''}
            onChange={({ target }) => change({ keepIds: target.value === 'keep' || undefined })}
          >
            <option value="">Do not keep them</option>
            <option value="keep">Keep them for the new rows</option>
          </Select>
        </Field>
      )}
    </div>
  );
}
