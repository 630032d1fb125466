import {
  type CompileContext,
  compileCheck,
  compileCheckAtKey,
  follow,
  type SqlRow,
  type SubjectColumns,
  scanHeldGrants,
} from '../../engine/index.ts';
import { type ObjectType, permissionName, propertyOf, ruleSentence } from '../../policy/index.ts';
import { encodeKey } from '../../schema/index.ts';
import { and, type SqlText, sqlText } from '../../sql/index.ts';
import type { Branch } from './branches.ts';
import { type Mention, mentionOf, type NamedRow, type NamedSubject, type Names } from './labels.ts';

/** How someone comes to have access. */
export type Way =
  | { kind: 'superuser' }
  | { kind: 'grant'; permission: string; typeWide: boolean; to: NamedSubject }
  /** `field` names them; with none, a join table does. */
  | { kind: 'holder'; role: string; field: string | null }
  | { kind: 'inherited'; type: string; permission: string; row: NamedRow | null }
  | { kind: 'rule'; text: string };

/** What makes a branch hold: a grant, the key of a linked row, or no more than that it does. */
export type Witness = (SubjectColumns & { permission: string; typeWide: boolean }) | string | true;

/** SQL for a JSON array of a branch's witnesses on one row. */
export function witnesses(
  context: CompileContext,
  type: ObjectType,
  { lead, guards }: Branch,
  row: SqlRow,
): SqlText {
  const guarded = and(...guards.map((guard) => compileCheck(context, type, guard, row)));
  const found = (value: SqlText, from: readonly SqlText[], where: SqlText): SqlText =>
    sqlText`to_json(array(select ${value} from ${[sqlText`(select) once`, ...from]} where ${and(guarded, where)}))`;

  if (lead.kind === 'stored') {
    const { from, grant, held } = scanHeldGrants(context, lead);
    return found(
      sqlText`json_build_object('permission', ${grant}.permission, 'typeWide', ${grant}.target_id is null,
        'subjectType', ${grant}.subject_type, 'subjectId', ${grant}.subject_id,
        'subjectPermission', ${grant}.subject_permission)`,
      [from],
      and(
        held,
        sqlText`(${grant}.target_id = ${encodeKey(type, type.key.map(row))} or ${grant}.target_id is null)`,
      ),
    );
  }
  if (lead.kind === 'via') {
    const { from, on, to } = follow(context, lead.link, row);
    return found(
      encodeKey(lead.relation.type, to),
      from,
      and(on, compileCheckAtKey(context, lead.relation, to)),
    );
  }
  return found(sqlText`true`, [], compileCheck(context, type, lead, row));
}

export function mentionsIn({ lead }: Branch, witness: Witness): Mention[] {
  if (typeof witness === 'object') return [mentionOf(witness)];
  return lead.kind === 'via' && witness !== true ? [[lead.relation.type.name, witness]] : [];
}

export function wayOf({ lead }: Branch, witness: Witness, names: Names): Way {
  if (typeof witness === 'object') {
    const { permission, typeWide } = witness;
    return { kind: 'grant', permission: permissionName(permission), typeWide, to: names.subject(witness) };
  }
  if (lead.kind === 'via' && witness !== true) {
    const { type, name } = lead.relation;
    return { kind: 'inherited', type: type.name, permission: name, row: names.row(type.name, witness) };
  }
  if (lead.kind !== 'holder') return { kind: 'rule', text: ruleSentence(lead) };
  const [column] = lead.link.to;
  return { kind: 'holder', role: lead.role, field: column && !lead.link.join ? propertyOf(column) : null };
}

/** Each once, in an order and a number that hidden rows cannot change. */
export function distinctWays(ways: readonly Way[]): Way[] {
  const distinct = new Map<string, Way>();
  for (const way of ways) {
    // One parent is one way, however many of its permissions lead here.
    const same = way.kind === 'inherited' ? { ...way, permission: '' } : way;
    const identity = JSON.stringify(same, (_, value) => (typeof value === 'bigint' ? String(value) : value));
    if (!distinct.has(identity)) distinct.set(identity, way);
  }
  return [...distinct].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, way]) => way);
}
