import { useState } from 'react';
import { type Draft, DraftError, type Drafts, type FormField, fromDraft, sameDraft } from './drafts.ts';

export interface DraftForm {
  fields: readonly FormField[];
  drafts: Drafts;
  /** The fields that differ from where they started. */
  changed: FormField[];
  set: (name: string, draft: Draft) => void;
  /** Returns a field to where it started. */
  reset: (name: string) => void;
  /** The values of some fields, by default the changed ones, and what is wrong with any that have none. */
  read: (sent?: readonly FormField[]) => { values: Record<string, unknown>; errors: Record<string, string> };
}

/** Keeps a person's edits apart from `initial`, so that they outlive a change to it. */
export function useDrafts(fields: readonly FormField[], initial: Drafts): DraftForm {
  const [edits, setEdits] = useState<Drafts>({});
  const drafts = { ...initial, ...edits };
  const changed = fields.filter((field) => !sameDraft(field, drafts[field.name], initial[field.name]));

  function reset(name: string): void {
    setEdits(({ [name]: _, ...others }) => others);
  }

  function set(name: string, draft: Draft): void {
    const field = fields.find((each) => each.name === name);
    if (!field || sameDraft(field, draft, drafts[name])) return;
    if (sameDraft(field, draft, initial[name])) reset(name);
    else setEdits((before) => ({ ...before, [name]: draft }));
    // What was chosen under the old value is no longer among the choices.
    for (const dependent of fields) if (dependent.dependsOn?.includes(name)) set(dependent.name, []);
  }

  function read(sent: readonly FormField[] = changed): ReturnType<DraftForm['read']> {
    const values: Record<string, unknown> = {};
    const errors: Record<string, string> = {};
    for (const field of sent) {
      try {
        values[field.name] = fromDraft(field, drafts[field.name] ?? [], initial[field.name]);
      } catch (error) {
        if (!(error instanceof DraftError)) throw error;
        errors[field.name] = error.message;
      }
    }
    return { values, errors };
  }

  return { fields, drafts, changed, set, reset, read };
}
