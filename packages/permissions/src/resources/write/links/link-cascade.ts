import { sessionOf } from '../../../engine/index.ts';
import { hasRoleLimits, requireRoleLimits, tablesOfRules } from '../../../escalation/index.ts';
import { tableName } from '../../../schema/index.ts';
import type { LinkModel } from '../../model/model.ts';
import { namedRule, type WriteKind } from '../../model/needs.ts';
import type { Query } from '../../read/query.ts';
import { followCascade, type Start } from '../cascade/cascade.ts';
import { canonicalNames, keysInto } from '../cascade/foreign-keys.ts';
import { noteBeforeDelete, type Report, watchedIn } from '../delete/delete-report.ts';
import { noteMinimumsOfCascade, tablesWithMinimums } from '../minimums.ts';
import type { Unit } from '../unit.ts';

/**
 * Other rows may hang on a join row, as a person's teams do on their place in an organization. This notes what
 * removing links will take or clear, and gives a function that says so afterwards.
 */
export async function noteBeforeUnlink(
  unit: Unit,
  query: Query,
  link: LinkModel,
  kind: WriteKind,
  start: Start,
): Promise<() => Promise<Report>> {
  const nothing = async (): Promise<Report> => ({ rows: [], grants: [] });
  // Whoever the developer lets remove the link may also remove what goes with it, as far as no limit minds.
  const isExempt = Boolean(namedRule(link.config.write, kind));
  const { settings } = sessionOf(unit.access);
  if (isExempt && !hasRoleLimits(settings) && tablesWithMinimums(unit.registry.models.values()).size === 0)
    return nothing;
  const keys = await keysInto(query.db, tableName(link.table));
  if (keys.every(({ onDelete }) => onDelete === 'refuse')) return nothing;

  const cascade = await followCascade(query, start, true);
  const checkMinimums = await noteMinimumsOfCascade(unit, cascade);
  const watched = watchedIn(unit, cascade, await canonicalNames(query.db, tablesOfRules(settings)));
  // The join rows themselves are reported by the statement that deletes them.
  const read = watched ? await noteBeforeDelete(unit, watched, () => undefined) : nothing;
  return async () => {
    await checkMinimums(link.name);
    const report = await read();
    if (!isExempt) return report;
    await requireRoleLimits(sessionOf(unit.access), report);
    return nothing();
  };
}
