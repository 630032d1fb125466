import { AmbitError, type FieldDescription, type ResourceDescription } from '@ambit/permissions';
import { type Column, columnsOf, isLink } from '../columns.ts';
import type { ColumnReport, ImportOptions } from '../contract.ts';
import { fold, utcSuffix } from '../notation.ts';
import { emptyCell, isFilled } from '../read/line.ts';
import { shownText } from '../read/number-format.ts';
import type { Table } from '../read/read-table.ts';
import { quote } from '../unreadable.ts';

/** A column of the file, with the field or link that it fills. */
export interface Matched<Target extends Column = Column> {
  index: number;
  heading: string;
  column: Target;
  /** Its heading says that its times are in UTC. */
  inUtc: boolean;
}

export interface Matching {
  report: ColumnReport[];
  matched: Matched[];
  /** The columns by which a line finds the row that it updates. With none, every line is a new row. */
  finders: Matched<FieldDescription>[];
}

/** Gives the function that finds the one field or link that a heading names. */
export function headingReader(resource: ResourceDescription): (heading: string) => Column | undefined {
  const columns = columnsOf(resource);
  const spellings = new Map(columns.map((column) => [column, spellingsOf(column)]));
  return (given) => {
    const heading = given.slice(0, 200).replace(utcSuffix, '');
    const folded = fold(heading);
    const alike = columns.filter((column) => folded && spellings.get(column)?.includes(folded));
    return columns.find(({ name }) => name === heading) ?? (alike.length === 1 ? alike[0] : undefined);
  };
}

function spellingsOf(column: Column): string[] {
  const naturalKey = !isLink(column) && column.naturalKey;
  return [column.name, column.title, ...(naturalKey ? [column.title + naturalKey] : [])].map(fold);
}

export function matchColumns(resource: ResourceDescription, table: Table, options: ImportOptions): Matching {
  const read = headingReader(resource);
  const named = (name: string): Column =>
    read(name) ?? refuse(`${resource.title} has no field ${quote(name)}.`);
  const chosen = new Map(
    options.columns?.map(([heading, name]) => [
      headingIn(table, heading),
      name === null ? null : named(name),
    ]),
  );
  const matched: Matched[] = [];
  for (const [index, heading] of table.headings.entries()) {
    const found = read(heading);
    const column = chosen.has(heading)
      ? chosen.get(heading)
      : [...chosen.values()].includes(found ?? null)
        ? null
        : found;
    if (column && !matched.some((other) => other.column === column))
      matched.push({ index, heading, column, inUtc: heading.includes(utcSuffix) });
  }
  const finders = findersOf(
    resource,
    matched,
    options.matchBy === undefined ? undefined : named(options.matchBy),
  );

  const report = table.headings.map((heading, index): ColumnReport => {
    const first = table.lines.find((line) => isFilled(line.cell(index)));
    const sample = shownText(first?.cell(index) ?? emptyCell).slice(0, 100);
    const column = matched.find((each) => each.index === index)?.column;
    if (!column) {
      const isChildTable = resource.children.some(({ name }) => name === heading);
      const harmless = chosen.get(heading) === null || sample === '' || isChildTable;
      return { heading, sample, field: null, use: harmless ? 'left-out' : 'unknown' };
    }
    const finds = finders.some((each) => each.index === index);
    const automatic = isAutomatic(column, 'create') && isAutomatic(column, 'update');
    return {
      heading,
      sample,
      field: column.name,
      use: finds ? 'finds-row' : automatic ? 'automatic' : 'imported',
    };
  });
  return { report, matched, finders };
}

/** The server fills in stamps and keys, so what a file says of them is passed over. */
export function isAutomatic(column: Column, write: 'create' | 'update'): boolean {
  const writable = write === 'create' ? column.creatable : column.updatable;
  return !isLink(column) && (column.stamp !== undefined || column.key) && !writable;
}

function findersOf(
  resource: ResourceDescription,
  matched: Matched[],
  matchBy: Column | undefined,
): Matching['finders'] {
  const fields = resource.fields.filter((field) => (matchBy ? field === matchBy : field.key));
  const finders = fields.flatMap((column) =>
    matched.filter((each) => each.column === column).map((each) => ({ ...each, column })),
  );
  if (matchBy && !finders[0]?.column.operators.includes('eq')) {
    refuse(
      `Rows cannot be found by ${matchBy.title}: that takes a column of the file that lists can be filtered by.`,
    );
  }
  return finders.length === fields.length && resource.can.view ? finders : [];
}

function headingIn({ headings }: Table, given: string): string {
  const heading = headings.includes(given) ? given : headings.find((each) => fold(each) === fold(given));
  return heading ?? refuse(`The file has no column ${quote(given)}.`);
}

function refuse(message: string): never {
  throw new AmbitError('BAD_REQUEST', message);
}
