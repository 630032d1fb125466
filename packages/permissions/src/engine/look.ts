import type { ObjectType } from '../policy/object-type.ts';
import type { Program } from '../policy/program.ts';
import { literal } from '../schema/sql-text.ts';
import {
  type Holding,
  isTwoSided,
  type Known,
  meaningOf,
  opposite,
  type Reading,
} from './compile/reading.ts';
import { countedGroups, isCurrent, subjectsQuery } from './compile/stored.ts';
import type { Question } from './question.ts';

interface Found {
  subjects: string[] | null;
  typeWide: (Holding & { type: string })[] | null;
  /** By type. */
  onRows: Record<string, Holding[] | null> | null;
}

/** Gives the question's readings what one small query finds of each person's groups and grants. */
export async function lookFirst(question: Question): Promise<void> {
  for (const reading of question.undecided) {
    const person = question.readings.indexOf(reading);
    const find = (each: Reading): Promise<Known> =>
      question.session.remember(`look ${meaningOf(each)}`, () => look(question, person, each.favourable));
    const favourable = await find(reading);
    reading.looked = {
      favourable,
      adverse: isTwoSided(reading) ? await find(opposite(reading)) : favourable,
    };
  }
}

async function look(question: Question, person: number, favourable: boolean): Promise<Known> {
  const [found] = await question.reused<Found>(`look ${person} ${favourable}`, ({ readings }) => {
    const reading = readings[person];
    return reading ? lookQuery({ ...reading, favourable }, question.session.settings.limits.values) : null;
  });
  if (!found) throw new Error("The database gave no answer about the actor's grants.");
  const grants = question.standing.program.granted.map(({ name }) => {
    const typeWide = found.typeWide?.filter(({ type }) => type === name) ?? [];
    return [name, { typeWide, onRows: found.onRows?.[name] ?? undefined }] as const;
  });
  return { subjects: found.subjects ?? undefined, grants: new Map(grants), keys: new Map() };
}

/** It reads one more than the `most` that it can use of each kind, and so learns when there are too many. */
function lookQuery(reading: Reading, most: number): string {
  const { program } = reading;
  const subjects = `(${subjectsQuery(reading, countedGroups(reading, program.groups))})::text[]`;
  const fewSubjects = `cardinality(${subjects}) <= ${most}`;
  const held = (subject: string): string =>
    `ambit.grants g where g.subject = ${subject} and ${isCurrent(reading, 'g')}`;
  const onRows = (subject: string): string =>
    `${held(subject)} and g.target_type = types.name and g.target_id is not null`;

  const typeWide = `select json_agg(g) from (
    select distinct on (target_type, permission, subject_type, subject_permission)
      target_type as type, subject, permission
    from ${held(`any (${subjects})`)} and g.target_id is null) g`;
  const withKeys = `select case when count(*) = 0 then '[]' when sum(cardinality(keys)) <= ${most} then json_agg(g) end
    from (
      select subject, permission, array_agg(target_id) as keys
      from (
        select subject, permission, target_id from ${onRows(`any (${subjects})`)}
        order by subject, permission limit ${most + 1}) g
      group by subject, permission) g`;
  const withoutKeys = `select json_agg(g)
    from (select one from unnest(${subjects}) one, lateral (select from ${onRows('one')} limit 1) g offset 0) grantees,
      unnest(types.permissions) wanted,
      lateral (select subject, permission from ${onRows('one')} and g.permission = wanted limit 1) g
    where ${fewSubjects}`;
  const types = program.granted.map((type) => `(${literal(type.name)}, ${permissionsOf(program, type)})`);
  const eachType = `select json_object_agg(name, coalesce((${withKeys}), (${withoutKeys})))
    from (values ${types.join(', ')}) types (name, permissions)`;

  return `select case when ${fewSubjects} then to_json(${subjects}) end as subjects,
    (${typeWide}) as "typeWide", ${types.length > 0 ? `(${eachType})` : 'null'} as "onRows"`;
}

/** Run-time roles included. */
function permissionsOf(program: Program, type: ObjectType): string {
  return `array[${[...type.actions, ...program.roles(type).keys()].map(literal).join(', ')}]::text[]`;
}
