import type { ObjectType, RequestFacts, RowId, RowType } from '../policy/index.ts';
import { idOfKey, tenantTypeOf } from '../policy/index.ts';
import { encodeKey } from '../schema/index.ts';
import { sqlText } from '../sql/index.ts';
import { tenantKeyOf } from './compile/tenant-key.ts';
import { Question } from './question.ts';
import { isOneOfIds } from './row-keys.ts';
import type { Session } from './session.ts';

/** The key of each row's tenant, by the row's own key. It checks no permission, and leaves out rows that have none. */
export async function tenantsOf(
  session: Session,
  type: RowType,
  ids: readonly RowId[],
): Promise<Map<string, string>> {
  if (!tenantTypeOf(type) || ids.length === 0) return new Map();
  const question = await Question.ask(session);
  const { from, row } = question.statement.scan(type.table);
  const key = type.key.map(row);
  const found = await question.rows<{ key: string; tenant: string | null }>(
    sqlText`select ${encodeKey(type, key)} as key, ${tenantKeyOf(question.contexts[0], type, row)} as tenant
      from ${from} where ${isOneOfIds(question.statement, type, key, ids)}`,
  );
  return new Map(found.flatMap(({ key, tenant }) => (tenant === null ? [] : [[key, tenant]])));
}

/** The request, with this tenant as the active one if its type knows of such a thing. */
export function withActiveTenant(
  request: RequestFacts | undefined,
  type: ObjectType,
  key: string,
): RequestFacts | undefined {
  const name = type.asTenant?.active;
  return name === undefined ? request : { ...request, [name]: idOfKey(type, key) };
}
