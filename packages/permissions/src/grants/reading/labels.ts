import {
  type Access,
  isLinkSubject,
  type Subject,
  type SubjectColumns,
  sessionOf,
  typeOfUsers,
} from '../../engine/index.ts';
import { badField, idOfKey, type ObjectType, type RowId, type RowType } from '../../policy/index.ts';
import { PUBLIC, SIGNED_IN, USER } from '../../schema/index.ts';
import { columnsOf } from '../subject.ts';
import type { Reader } from './reader.ts';

export interface NamedRow {
  type: string;
  id: RowId;
  label: string;
}

/** Whom a grant is to. `row` is null where the reader may not see it, or it is gone. */
export type NamedSubject =
  | { kind: 'public' | 'signedIn' }
  /** With `link`, it is a share link that this user made. */
  | { kind: 'user'; row: NamedRow | null; link?: true }
  | { kind: 'holders'; type: string; permission: string; row: NamedRow | null };

/** A row as Ambit's tables refer to it. With no key, it is one that must stay nameless. */
export type Mention = readonly [type: string, key: string | null];

export interface Names {
  row(type: string, key: string | null): NamedRow | null;
  subject(columns: SubjectColumns, gone?: boolean): NamedSubject;
}

export function usersOf(access: Access): RowType | undefined {
  const { declared, users } = sessionOf(access).settings;
  return typeOfUsers(declared, users);
}

function typeOf(access: Access, name: string): ObjectType | undefined {
  return name === USER ? usersOf(access) : sessionOf(access).settings.declared.types.get(name);
}

export const mentionOf = ({ subjectType, subjectId }: SubjectColumns): Mention => [subjectType, subjectId];

/** Looks up all that an answer mentions, with one query for each type. */
export async function namesOf({ access, directory }: Reader, mentions: readonly Mention[]): Promise<Names> {
  const wanted = new Map<ObjectType, Set<string>>();
  for (const [name, key] of mentions) {
    const type = typeOf(access, name);
    if (type && key !== null) wanted.set(type, (wanted.get(type) ?? new Set<string>()).add(key));
  }
  const labels = new Map<ObjectType, Map<string, string>>();
  for (const [type, keys] of wanted) labels.set(type, await directory.labels(type, [...keys]));

  function row(name: string, key: string | null): NamedRow | null {
    const type = typeOf(access, name);
    if (!type || key === null) return null;
    const label = labels.get(type)?.get(key);
    return label === undefined ? null : { type: type.name, id: idOfKey(type, key), label };
  }
  return {
    row,
    subject: (columns, gone) => namedSubject(columns, gone ? null : row(...mentionOf(columns))),
  };
}

export function namedSubject(
  { subjectType, subjectPermission }: Omit<SubjectColumns, 'subjectId'>,
  row: NamedRow | null,
): NamedSubject {
  if (subjectType === PUBLIC) return { kind: 'public' };
  if (subjectType === SIGNED_IN) return { kind: 'signedIn' };
  if (subjectType === USER)
    return { kind: 'user', row, ...(isLinkSubject({ subjectType, subjectPermission }) && { link: true }) };
  return { kind: 'holders', type: subjectType, permission: subjectPermission, row };
}

/** A subject that the reader asks about. One that is hidden is refused like one that does not exist. */
export async function requireSubject(
  reader: Reader,
  field: string,
  subject: Subject,
): Promise<{ columns: SubjectColumns; named: NamedSubject }> {
  const session = sessionOf(reader.access);
  const unknown = badField(field, 'This person or group was not found.');
  let columns: SubjectColumns;
  try {
    columns = columnsOf(session, subject);
  } catch {
    throw unknown;
  }
  const named = (await namesOf(reader, [mentionOf(columns)])).subject(columns);
  if ('row' in named && !named.row) throw unknown;
  const { groups } = session.settings.declared;
  if (named.kind === 'holders' && !groups.some(({ id }) => id === `${named.type}#${named.permission}`))
    throw unknown;
  return { columns, named };
}
