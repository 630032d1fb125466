import type { Framework, Relation } from '../relation.ts';
import { keeperOf } from './bookkeeping.ts';

const frameworks: Framework[] = ['Django', 'Prisma', 'Laravel', 'Rails'];

/** What made a schema's tables, going by those that it keeps for itself. */
export function frameworkOf(tables: Pick<Relation, 'name' | 'columns'>[]): Framework | undefined {
  const keepers = tables.map(keeperOf);
  // `prisma db push` keeps no table, but few others would declare this column.
  const isPushed = tables.some(({ columns }) =>
    columns.some(
      ({ name, type }) => /^(created|updated)At$/.test(name) && type.sql.startsWith('timestamp(3)'),
    ),
  );
  return frameworks.find((name) => keepers.includes(name)) ?? (isPushed ? 'Prisma' : undefined);
}
