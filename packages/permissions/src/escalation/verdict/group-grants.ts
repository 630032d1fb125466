import { isCurrent } from '../../engine/index.ts';
import { grants } from '../../schema/index.ts';
import { sqlText } from '../../sql/index.ts';
import { Worlds } from '../change/worlds.ts';
import type { Gift } from '../effect/effect.ts';
import { tenantRoleReader } from '../effect/tenant-role-reader.ts';
import type { GateContext } from '../gate-context.ts';
import type { Demand } from './demands.ts';

/** A group with more grants than this is taken to have each of their permissions on the whole type. */
const MOST_GRANTS = 20_000;

/** What a new member of each group would get: the grants that were made to it. */
export async function grantsToGroups(gate: GateContext, groups: readonly Demand[]): Promise<Gift[]> {
  if (groups.length === 0) return [];
  const worlds = new Worlds(gate);
  const { statement } = worlds;
  const given = JSON.stringify(groups.map(({ type, anyOf, key }) => [type.name, anyOf[0], key]));
  const query = worlds.query('after', ([context]) => {
    const [asked, { from, alias: grant }] = [statement.alias(), statement.scan(grants)];
    return sqlText`select ${asked}.place::int, ${grant}.target_type as type, ${grant}.permission,
        case when count(*) <= ${MOST_GRANTS} then json_agg(distinct ${grant}.target_id) else '[null]' end as keys
      from jsonb_array_elements(${statement.text(given)}::jsonb) with ordinality ${asked} (subject, place), ${from}
      where ${grant}.subject_type = ${asked}.subject ->> 0 and ${grant}.subject_permission = ${asked}.subject ->> 1
        and ${grant}.subject_id = coalesce(${asked}.subject ->> 2, ${grant}.subject_id) and ${isCurrent(context, grant)}
      group by 1, 2, 3`;
  });
  const found = await worlds.rows<{
    place: number;
    type: string;
    permission: string;
    keys: (string | null)[];
  }>(query);
  const includesOf = await tenantRoleReader(
    gate,
    found.map(({ permission }) => permission),
  );
  return found.flatMap(({ place, type: name, permission: granted, keys }) => {
    const [type, origin] = [gate.programs.after.types.get(name), groups[place - 1]?.origin];
    if (!type || !origin) return [];
    return includesOf(granted).flatMap((permission) =>
      keys.map((key) => ({ type, permission, key, origin })),
    );
  });
}
