import { sql } from 'drizzle-orm';
import { sessionOf } from '../../engine/index.ts';
import { AmbitError, type ErrorCode } from '../../policy/index.ts';
import {
  columnName,
  type Database,
  type Failure,
  failureOf,
  queryRows,
  tableName,
} from '../../schema/index.ts';
import { parameterOf } from '../columns/wire.ts';
import { type Problems, refusalByField } from '../input-errors.ts';
import type { Field } from '../model/field.ts';
import type { Model } from '../model/model.ts';
import { inTurn } from '../read/combine.ts';
import { notAChoice } from './input/resolve.ts';
import type { CallSite } from './unit.ts';

type Meaning = [code: ErrorCode, onField: string, inGeneral: string];

// A trigger's own words were not written with hidden rows in mind.
const refusedByTrigger: Meaning = [
  'PRECONDITION_FAILED',
  'This was refused.',
  'A rule of the database refused this change.',
];

/** By SQLSTATE, or its class. */
const meanings: Record<string, Meaning> = {
  '23505': ['CONFLICT', 'This is already taken.', 'This would be a duplicate.'],
  '23P01': ['CONFLICT', 'This overlaps another row.', 'This would overlap another row.'],
  '23503': ['BAD_REQUEST', notAChoice, 'This refers to a row that does not exist.'],
  '23502': ['BAD_REQUEST', 'This is required.', 'A required value is missing.'],
  '23514': ['BAD_REQUEST', 'This value is not allowed.', 'These values are not allowed.'],
  '22001': ['BAD_REQUEST', 'This is too long.', 'A value is too long.'],
  '22003': ['BAD_REQUEST', 'This is out of range.', 'A number is out of range.'],
  '54000': ['BAD_REQUEST', 'This is too long.', 'A value is too long.'],
  '22': ['BAD_REQUEST', 'This is not valid.', 'A value is not valid.'],
  P0001: refusedByTrigger,
  '40': ['CONFLICT', 'Try again.', 'Another change to the same rows was under way. Try again.'],
};

function refusalOfFailure({ state, raised }: Failure): Meaning | undefined {
  return meanings[state] ?? meanings[state.slice(0, 2)] ?? (raised ? refusedByTrigger : undefined);
}

/** A trigger's refusal as it worded it, if each resource that was written lets that through. */
function inTriggersWords(failure: Failure, written: readonly Model[]): AmbitError | undefined {
  const { raised, state, message } = failure;
  const isLetThrough = ({ config: { triggerMessages: shown = false } }: Model): boolean =>
    typeof shown === 'boolean' ? shown : message.search(shown) >= 0;
  if (!raised || state.startsWith('40') || written.length === 0 || !written.every(isLetThrough))
    return undefined;
  return new AmbitError('PRECONDITION_FAILED', message);
}

/** A deferred constraint fails after many writes, when no one row or field can be blamed. */
export function explainedAtCommit(error: unknown, written: readonly Model[]): unknown {
  const failure = failureOf(error);
  const meaning = failure && refusalOfFailure(failure);
  if (!meaning) return error;
  return inTriggersWords(failure, written) ?? new AmbitError(meaning[0], meaning[2]);
}

export function stillInUse(): AmbitError {
  return new AmbitError('PRECONDITION_FAILED', 'Other rows still refer to this one.');
}

/**
 * A constraint's failure in plain words, on those of the fields that the caller sent; any other error as
 * it is. Call it once the failed statement has been rolled back. With no `sent`, the write was a delete.
 */
export async function explained(
  site: CallSite,
  model: Model,
  error: unknown,
  sent?: object,
): Promise<unknown> {
  const failure = failureOf(error);
  if (!failure) return error;
  const own = inTriggersWords(failure, [model]);
  if (own) return own;
  if (!sent && ['23503', '23001'].includes(failure.state)) return stillInUse();
  const meaning = refusalOfFailure(failure);
  if (!meaning) return error;
  const [code, onField, inGeneral] = meaning;
  const { db } = sessionOf(site.access);
  const blame = (names: readonly string[], problem: string): Problems =>
    new Map(names.filter((name) => sent && Object.hasOwn(sent, name)).map((name) => [name, problem]));
  const found = failure.state.startsWith('22') ? await unreadable(site, model, sent) : [];
  const problems = blame([...found, ...(await culprits(db, model, failure))], onField);
  if (problems.size > 0) return refusalByField(code, problems);
  const referred = blame(await referredTo(db, model, failure), 'Other rows still refer to this value.');
  return referred.size > 0
    ? refusalByField('PRECONDITION_FAILED', referred)
    : new AmbitError(code, inGeneral);
}

/** Postgres does not say which value it could not read, so it is given each in turn. */
async function unreadable({ access }: CallSite, { columns }: Model, sent: object = {}): Promise<string[]> {
  const names = await inTurn(columns, async (field) => {
    const text: unknown = Reflect.get(sent, field.name);
    if (field.kind !== 'literal' || typeof text !== 'string') return [];
    try {
      await access.transaction((inner) =>
        queryRows(sessionOf(inner).db, sql`select ${parameterOf(field, text)} is null`),
      );
      return [];
    } catch (error) {
      if (!failureOf(error)?.state.startsWith('22')) throw error;
      return [field.name];
    }
  });
  return names.flat();
}

/** The fields to which the failed foreign key points, if it points to this table. */
async function referredTo(db: Database, { type, columns }: Model, failure: Failure): Promise<string[]> {
  if (failure.state !== '23503') return [];
  const rows = await queryRows<{ name: string }>(
    db,
    sql`select attname::text as name from pg_constraint
      join pg_attribute on attrelid = confrelid and attnum = any (confkey)
      where conname = ${failure.constraint ?? ''} and confrelid = ${tableName(type.table)}::text::regclass`,
  );
  return columns
    .filter(({ column }) => rows.some(({ name }) => name === columnName(db, column)))
    .map(({ name }) => name);
}

async function culprits(db: Database, model: Model, failure: Failure): Promise<string[]> {
  const blamed = async (table: string, fields: readonly Field[]): Promise<Field[]> => {
    const columns = await blamedColumns(db, table, failure);
    return fields.filter(({ column }) => columns.includes(columnName(db, column)));
  };
  const names = (await blamed(tableName(model.type.table), model.columns)).map(({ name }) => name);
  for (const link of model.links.values()) {
    if ((await blamed(tableName(link.table), [link.own, ...link.fields.values()])).length > 0)
      names.push(link.name);
  }
  return names;
}

/** Postgres names the constraint, index or domain; its catalog knows which columns each one reads. */
async function blamedColumns(db: Database, table: string, failure: Failure): Promise<string[]> {
  const { schema = '', relation = '', constraint = '', column = '', dataType = '' } = failure;
  const rows = await queryRows<{ name: string }>(
    db,
    sql`with failed as (
        select c.oid, c.relnamespace from pg_class c join pg_namespace n on n.oid = c.relnamespace
        where n.nspname = ${schema} and c.relname = ${relation}
          and ${table}::text::regclass in (c.oid, pg_partition_root(c.oid))
      )
      select a.attname::text as name from failed, pg_attribute a where a.attrelid = failed.oid and (
        a.attname = ${column}
        or exists (select from pg_constraint where conrelid = failed.oid and conname = ${constraint} and a.attnum = any (conkey))
        or exists (
          select from pg_depend d join pg_class i on i.oid = d.objid
          where d.classid = 'pg_class'::regclass and i.relname = ${constraint} and i.relnamespace = failed.relnamespace
            and d.refobjid = failed.oid and d.refobjsubid = a.attnum
        ))
      union
      select a.attname::text from pg_attribute a join pg_type t on t.oid = a.atttypid
      where a.attrelid = ${table}::text::regclass and t.typname = ${dataType}`,
  );
  return rows.map(({ name }) => name);
}
