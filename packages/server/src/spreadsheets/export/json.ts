import type { Row } from '@ambit/permissions';
import { type Column, jsonText, shownValue } from '../columns.ts';
import type { ChildTable, Tables } from './tables.ts';

type Pages = AsyncIterable<Row[]> | Row[][];

/** How much of one child table is held at a time. */
const mostHeld = { rows: 2000, characters: 2_000_000 };

export async function* jsonOf({ main, children }: Tables): AsyncGenerator<string> {
  yield* arrayOf(main.pages(), main.columns, children);
  yield '\n';
}

/** An array with one object on each line. A row's children are arrays within it. */
async function* arrayOf(
  pages: Pages,
  columns: readonly Column[],
  children: readonly ChildTable[],
): AsyncGenerator<string> {
  let [text, separator] = ['[', '\n'];
  for await (const rows of pages) {
    const nested = await Promise.all(
      children.map(async (child) => ({ child, of: await childrenOf(child, rows) })),
    );
    for (const row of rows) {
      text += `${separator}{${columns.flatMap((column) => memberOf(row, column)).join()}`;
      for (const { child, of } of nested) {
        yield `${text}${text.endsWith('{') ? '' : ','}${JSON.stringify(child.name)}:`;
        yield* arrayOf(of(row), child.columns, []);
        text = '';
      }
      text += '}';
      separator = ',\n';
    }
    yield text;
    text = '';
  }
  yield `${text}]`;
}

function memberOf(row: Row, column: Column): string[] {
  const value = shownValue(row, column);
  return value === undefined ? [] : [`${JSON.stringify(column.name)}:${jsonText(column, value)}`];
}

/** Fetches the children of a whole page at once, unless they are too many to hold. */
async function childrenOf(child: ChildTable, parents: readonly Row[]): Promise<(parent: Row) => Pages> {
  const held: Row[] = [];
  let characters = 0;
  for await (const rows of child.pagesOf(parents)) {
    for (const row of rows)
      characters += JSON.stringify(child.columns.map((column) => shownValue(row, column))).length;
    if (held.push(...rows) > mostHeld.rows || characters > mostHeld.characters)
      return (parent) => child.pagesOf([parent]);
  }
  return ({ id }) => [held.filter(({ values }) => String(values[child.field]) === String(id))];
}
