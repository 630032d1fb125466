import { isOpaque } from './column-source.ts';
import { isSecret, labelColumns } from './labels.ts';
import { displayName, isRequired, keyOf } from './relation.ts';
import type { NewResource } from './resource-source.ts';

/** What was found out about a table, and what its resource will not do. */
export function summaryOf({ name, table: { relation }, links, readOnly }: NewResource): string {
  const opaque = relation.columns.filter(({ type }) => isOpaque(type));
  const listed = (lead: string, names: string[], tail = ''): string | false =>
    names.length > 0 && `${lead} ${[...new Set(names)].join(', ')}${tail}`;
  const namesOf = (things: { name: string }[]): string[] => things.map((thing) => thing.name);
  const findings = [
    readOnly &&
      `read-only, as ${relation.kind === 'table' ? 'it has no primary key' : `it is a ${relation.kind}`}`,
    !relation.primaryKey && listed('identified by', keyOf(relation) ?? []),
    listed('labelled by', labelColumns(relation)),
    listed(
      'refers to',
      relation.foreignKeys.map((key) => (key.target === relation.id ? 'itself' : key.targetName)),
    ),
    listed('linked to', namesOf(links)),
    listed('never shows', namesOf(relation.columns.filter((column) => isSecret(relation, column)))),
    !readOnly &&
      listed(
        'cannot write',
        namesOf(opaque),
        opaque.some(isRequired) ? ', so it creates rows only if a trigger fills that in' : '',
      ),
  ].filter(Boolean);
  const renamed = name === displayName(relation) ? '' : ` as ${name}`;
  return `Added ${displayName(relation)}${renamed}${findings.length > 0 ? `: ${findings.join('; ')}` : ''}.`;
}
