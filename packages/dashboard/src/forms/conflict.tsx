import type { FieldDescription, ResourceDescription, Row } from '@ambit/permissions';
import type { ReactNode } from 'react';
import { Button } from '../ui/index.ts';
import { FieldValue } from '../values/index.ts';
import { sameDraft } from './drafts.ts';
import { rowDrafts } from './row-drafts.ts';
import type { DraftForm } from './use-drafts.ts';

interface Conflict {
  resource: ResourceDescription;
  /** The row as it was when the form opened, and as it is now. */
  opened: Row;
  latest: Row;
  form: DraftForm;
}

function changedByOthers({ resource, opened, latest }: Conflict): FieldDescription[] {
  const fields = resource.fields.filter(({ stamp }) => stamp !== 'update');
  const [before, after] = [rowDrafts(fields, opened), rowDrafts(fields, latest)];
  return fields.filter((field) => !sameDraft(field, before[field.name], after[field.name]));
}

function takeFocus(element: HTMLElement | null): void {
  element?.focus();
}

export function ConflictSummary(conflict: Conflict): ReactNode {
  const titles = changedByOthers(conflict).map(({ title }) => title);
  return (
    <section
      ref={takeFocus}
      tabIndex={-1}
      aria-label="Conflict"
      className="rounded-lg bg-warning-soft p-4 text-warning outline-none"
    >
      <h2 className="text-base font-semibold">Someone else changed this while you were editing</h2>
      <p className="mt-1">
        {titles.length > 0 && `They changed: ${titles.join(', ')}. `}
        Your text is kept. Where you both changed a field, their version is shown under yours, and saving
        again keeps yours.
      </p>
    </section>
  );
}

/** Their version, for each field that both people changed. */
export function conflictNotes(conflict: Conflict): Record<string, ReactNode> {
  const { form, latest } = conflict;
  const clashes = changedByOthers(conflict).filter((field) =>
    form.changed.some(({ name }) => name === field.name),
  );
  const notes = clashes.map((field) => [
    field.name,
    <div
      key={field.name}
      className="mt-2 flex items-start gap-3 rounded-md border border-warning/40 px-3 py-2"
    >
      <div className="min-w-0 flex-1 whitespace-pre-wrap wrap-anywhere">
        <p className="text-xs font-medium text-warning">Their version</p>
        <FieldValue field={field} row={latest} />
      </div>
      <Button
        size="small"
        aria-label={`Use theirs for ${field.title}`}
        onClick={() => form.reset(field.name)}
      >
        Use theirs
      </Button>
    </div>,
  ]);
  return Object.fromEntries(notes);
}
