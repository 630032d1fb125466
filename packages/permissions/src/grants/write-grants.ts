import { Question, type Session, type Subject, type SubjectColumns, tenantsOf } from '../engine/index.ts';
import {
  type GrantChange,
  type GrantRow,
  grantJson,
  requireNoWayUp,
  requireRoleLimits,
} from '../escalation/index.ts';
import {
  badField,
  confersMembership,
  hasRows,
  includedIn,
  inWords,
  isName,
  type ObjectType,
  permissionName,
  type RowId,
} from '../policy/index.ts';
import { type SqlText, sqlText } from '../sql/index.ts';
import { asSharer, lockAsSharer } from './as-sharer.ts';
import { recorded } from './recorded.ts';
import { grantChanges, lockGrants } from './replaced-grants.ts';
import { assertGrantable, columnsOf, lockSubject } from './subject.ts';
import { lockTenantRole } from './tenant-roles/stored.ts';
import { requireInTenants } from './within-tenant.ts';

export interface GrantWrite {
  type: ObjectType;
  /** Null for the whole type. */
  ids: readonly RowId[] | null;
  to: Subject;
  /** For a share link, whose maker is `to`: what is stored of its secret. */
  link?: string | undefined;
  permission: string;
  reason: string;
}

/** Returns how many grants are new or have a new end. */
export function addGrants(session: Session, change: GrantWrite, until: Date | null): Promise<number> {
  const { type, ids } = change;
  if (
    until !== null &&
    !(until instanceof Date && until.getTime() > Date.now() && until.getUTCFullYear() < 10_000)
  ) {
    return Promise.reject(badField('until', 'The end must be a time in the future.'));
  }
  return recorded(session, change.reason, async (inner) => {
    // Whoever may not share the target learns nothing more, not even which roles and subjects exist.
    await lockAsSharer(inner, change);
    const question = await Question.ask(inner, { live: true });
    const { program } = question.snapshot;
    const tenants =
      hasRows(type) && ids ? new Set((await tenantsOf(inner, type, ids)).values()) : new Set<string>();
    const { permission, includes } = await permissionNamed(inner, type, change.permission, tenants);
    const wanted = columnsOf(inner, change.to);
    assertGrantable(program, type, change.permission, wanted, includes);
    if (change.link && includes.some((each) => includedIn(program.roles(type), each).includes('share')))
      throw badField('permission', 'A link cannot give "share". Choose a role without it.');
    const subject = withLink(await lockSubject(inner, wanted), change);
    if (!change.link && !confersMembership(type, permission))
      await requireInTenants(inner, type, ids && tenants, subject);

    const existing = await lockGrants(inner, { ...change, permission }, subject);

    const { statement } = question;
    const values = [type.name, permission, ...subjectValues(subject)].map((value) => statement.text(value));
    const end = until ? sqlText`${statement.text(until.toISOString())}::timestamptz` : sqlText`null`;
    const grant = statement.alias();
    const written = await asSharer<{ after: GrantRow; isNew: boolean }>(
      question,
      change,
      (targets) => sqlText`insert into ambit.grants as ${grant}
          (target_id, target_type, permission, subject_type, subject_id, subject_permission, expires_at)
        select key, ${values}, ${end} from ${targets} order by key
        on conflict (target_type, target_id, subject, permission) do update set expires_at = excluded.expires_at
        where ${grant}.expires_at is distinct from excluded.expires_at
        returning json_build_object('after', ${grantJson(grant)}, 'isNew', ${grant}.xmax = 0)`,
    );
    await passGate(inner, grantChanges(existing, written));
    return written.length;
  });
}

/** Returns how many grants there were to remove. */
export function removeGrants(session: Session, change: GrantWrite): Promise<number> {
  return recorded(session, change.reason, async (inner) => {
    if (!isName(permissionName(change.permission)))
      throw badField('permission', 'This is not the name of a role or an action.');
    const question = await Question.ask(inner, { live: true });
    const { statement } = question;
    const values = [change.type.name, ...subjectValues(withLink(columnsOf(inner, change.to), change))];
    const grant = statement.alias();
    const isOn = (targets: SqlText): SqlText =>
      change.ids
        ? sqlText`target_id in (select key from ${targets})`
        : sqlText`target_id is null and exists (select from ${targets})`;
    const removed = await asSharer<GrantRow>(
      question,
      change,
      (targets) => sqlText`delete from ambit.grants ${grant} where ${isOn(targets)}
        and ${statement.text(change.permission)} in (permission, split_part(permission, '@', 1))
        and (target_type, subject_type, subject_id, subject_permission)
          = (${values.map((value) => statement.text(value))})
        returning ${grantJson(grant)}`,
    );
    await passGate(
      inner,
      removed.map((before) => ({ before, after: null })),
    );
    return removed.length;
  });
}

async function passGate(session: Session, grants: readonly GrantChange[]): Promise<void> {
  await requireNoWayUp(session, { grants });
  await requireRoleLimits(session, { grants });
}

/** What a grant stores for a role or an action of this name, and the permissions that rules know it by. */
async function permissionNamed(
  session: Session,
  type: ObjectType,
  name: string,
  tenants: ReadonlySet<string>,
): Promise<{ permission: string; includes: readonly string[] }> {
  const { program } = await session.snapshot();
  if (type.actions.includes(name) || program.roles(type).has(name))
    return { permission: name, includes: [name] };
  const [tenant, ...others] = tenants;
  // The lock keeps the role as it is until this grant, which is judged by it, can be seen.
  const role =
    tenant !== undefined &&
    others.length === 0 &&
    (await lockTenantRole(session, type, tenant, name, 'share'));
  if (role) return role;
  throw badField('permission', `${inWords(type.name)} has no role or action "${name}".`);
}

function withLink(subject: SubjectColumns, { link }: GrantWrite): SubjectColumns {
  return link ? { ...subject, subjectPermission: link } : subject;
}

function subjectValues({ subjectType, subjectId, subjectPermission }: SubjectColumns): string[] {
  return [subjectType, subjectId, subjectPermission];
}
