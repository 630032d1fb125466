import { sql } from 'drizzle-orm';
import { actorIsMember, hasId, keyText, Question, requestValueOf, sessionOf } from '../../engine/index.ts';
import type { RowId, RowType } from '../../policy/index.ts';
import { hasRows, idOfKey } from '../../policy/index.ts';
import type { Page, Paging } from './paging.ts';
import { pageByLabel } from './paging.ts';
import type { Reader } from './reader.ts';
import { matchesSearch } from './search.ts';
import { allTypes } from './target.ts';

interface Tenant {
  id: RowId;
  label: string;
}

export interface TenantQuery extends Paging {
  search?: string | undefined;
  /** Leaves only this one. */
  id?: RowId | undefined;
}

/** The tenants that the reader can make the active one: those that they are a member of, and may view. */
export interface OwnTenants extends Page<Tenant> {
  /** The first type that has `asTenant.active`. */
  type: string | null;
  active: Tenant | null;
}

export async function listOwnTenants(reader: Reader, query: TenantQuery): Promise<OwnTenants> {
  const { access } = reader;
  const type = allTypes(access)
    .filter(hasRows)
    .find(({ asTenant }) => asTenant?.active);
  if (!type?.actions.includes('view')) return { type: null, active: null, rows: [], nextCursor: null };
  const id = requestValueOf(access.request, type.asTenant?.active ?? '');
  const isId = typeof id === 'string' || typeof id === 'number' || typeof id === 'bigint';
  const [active = null] = isId ? (await pageOfTenants(reader, type, { id })).rows : [];
  return { type: type.name, active, ...(await pageOfTenants(reader, type, query)) };
}

async function pageOfTenants(
  { access, directory }: Reader,
  type: RowType,
  { search, id, ...paging }: TenantQuery,
): Promise<Page<Tenant>> {
  const session = sessionOf(access);
  const question = await Question.ask(session);
  const { statement } = question;
  const key = keyText(session.db, type);
  const label = (await directory.wording(type))?.label ?? key;
  const isMember = statement.condition(actorIsMember(question, type, statement.outerRow()));
  const { rows, nextCursor } = await pageByLabel(
    session,
    sql`select 0 as section, ${label} as label, ${key} as key from ${type.table}
      where ${await access.scope(type, 'view')} and ${isMember} and ${matchesSearch(search, label)}
        and ${id === undefined ? sql`true` : hasId(session.db, type, [id])}`,
    paging,
  );
  return { nextCursor, rows: rows.map((row) => ({ id: idOfKey(type, row.key), label: row.label })) };
}
