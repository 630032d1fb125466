import { isDeepStrictEqual } from 'node:util';
import { exactOf, isStored, spellingOf } from '../../columns/exact.ts';
import { isPlainObject, jsonProblem, sendable } from '../../columns/json-value.ts';
import { echo, mayNotSet, type Problems, refuseIfAny } from '../../input-errors.ts';
import type { Values } from '../../model/declaration.ts';
import { type Field, isRequired } from '../../model/field.ts';
import type { LinkModel, Model } from '../../model/model.ts';
import { fieldNeeds, linkNeeds, meets, type Needs } from '../../model/needs.ts';
import { readableFields } from '../../read/row.ts';
import type { LinkEdit } from '../links/link-edit.ts';
import type { Judged } from '../stored-rows.ts';
import { NaturalKey, type Parsed } from './read-value.ts';
import type { Sent } from './sent.ts';

/** What a caller sent, read and checked as far as it can be without the database. */
export interface Submission {
  /** The fields that would change. A reference may still be a `NaturalKey`. */
  values: Values;
  /** How those were spelt, where that says more than the value. Null for one that must not be compared with the stored. */
  spellings: Values;
  links: LinkEdit[];
  /** What each of those fields and links requires. */
  needs: Map<string, string[]>;
  /** New values for the server to set along with them. */
  kept: Values;
}

/** With `current`, reads an update of that row; without, a new row. */
export async function readSubmission(sent: Sent, current?: Judged): Promise<Submission> {
  const { access, model, input } = sent;
  const kind = current ? 'update' : 'create';
  const readable = new Set(current && readableFields(model, current.can));
  const submission: Submission = { values: {}, spellings: {}, links: [], needs: new Map(), kept: {} };
  const problems: Problems = new Map();
  const invalid: Problems = new Map();
  const denied: string[] = [];
  let denial: string | undefined;
  const admits = (name: string, needs: Needs): boolean => {
    if (!needs) problems.set(name, current ? 'This cannot be changed.' : 'This cannot be set.');
    else if (current && !meets(needs, current.can)) {
      denied.push(name);
      denial ??= needs.map((action) => current.denials.get(action)).find(Boolean);
    } else submission.needs.set(name, needs);
    return submission.needs.has(name);
  };
  const takeLink = async (link: LinkModel): Promise<void> => {
    if (!admits(link.name, linkNeeds(access, model, link, kind))) return;
    const edit = await sent.link(link);
    if ('problem' in edit) problems.set(link.name, edit.problem);
    // A new row's list adds to the links that its `creator` role has made, and replaces none.
    else submission.links.push(current ? edit.value : { ...edit.value, remove: [] });
  };
  const takeField = async (field: Field, raw: unknown): Promise<void> => {
    const parsed = await sent.field(field);
    // A hidden value is never compared, or the answer would tell whether it had been guessed.
    if (current && readable.has(field)) {
      if (isUnchanged(field, current, raw, parsed)) return;
      const reference = model.references.get(field.name);
      const named = 'value' in parsed && parsed.value instanceof NaturalKey && parsed.value;
      if (reference && named && (await sent.isPresentTarget(current.id, reference, named))) return;
    }
    if (!admits(field.name, fieldNeeds(access, model, field, kind))) return;
    // What was meant for a hidden field must not be kept where more people can read it.
    if ('problem' in parsed)
      (field.config.read === undefined ? invalid : problems).set(field.name, parsed.problem);
    else takeValue(field, parsed.value, spellingOf(field, raw));
  };
  const takeValue = (field: Field, value: unknown, spelling: unknown): void => {
    submission.values[field.name] = value;
    if (spelling !== undefined) submission.spellings[field.name] = spelling;
    else if (current && !readable.has(field)) submission.spellings[field.name] = null;
  };

  for (const [name, raw] of Object.entries(input)) {
    if (raw === undefined) continue;
    const [field, link] = [model.fields.get(name), model.links.get(name)];
    if (field) await takeField(field, raw);
    else if (link) await takeLink(link);
    else invalid.set(name, 'There is no such field.');
  }
  if (denied.length > 0) throw mayNotSet(access, denied, denial);

  const kept = keepLeftovers(model, input, invalid, current);
  for (const [name, problem] of [...invalid].slice(0, 50)) if (!kept) problems.set(echo(name), problem);
  for (const field of current ? [] : model.fields.values()) {
    if (!isRequired(field) || field.name in submission.values || problems.has(field.name)) continue;
    if (fieldNeeds(access, model, field, kind))
      problems.set(field.name, invalid.get(field.name) ?? 'This is required.');
  }
  refuseIfAny('BAD_REQUEST', problems);
  return { ...submission, kept: kept ?? {} };
}

function isUnchanged(field: Field, { row, wire }: Judged, raw: unknown, parsed: Parsed<unknown>): boolean {
  if (isDeepStrictEqual(raw, sendable(row[field.name]))) return true;
  if ('problem' in parsed) return isDeepStrictEqual(raw, exactOf(field, wire[field.name]));
  return isStored(field, parsed.value, spellingOf(field, raw), wire[field.name]);
}

/** The new value of the resource's `leftovers` column, if it has one and JSON can hold the refused values. */
function keepLeftovers(
  { leftovers }: Model,
  input: Values,
  invalid: Problems,
  current?: Judged,
): Values | undefined {
  if (!leftovers || invalid.size === 0) return undefined;
  const asJson = (raw: unknown): unknown =>
    raw instanceof Date ? raw.toJSON() : typeof raw === 'bigint' ? String(raw) : raw;
  const refused = Object.fromEntries([...invalid.keys()].map((name) => [name, asJson(input[name])]));
  if (jsonProblem(refused)) return undefined;
  const before = current?.row[leftovers.name];
  return { [leftovers.name]: { ...(isPlainObject(before) ? before : {}), ...refused } };
}
