import type { Assumption, Assumptions } from '../contract.ts';
import type { Pace } from '../pace.ts';
import { quote } from '../unreadable.ts';
import type { Layout } from './grid.ts';
import { isFilled, type Line } from './line.ts';
import { addsUp, isCalledTotal } from './totals.ts';

export interface Records {
  lines: Line[];
  notes: string[];
  assumptions: Assumption[];
}

/** Of the lines under a header, those that are records. The notes tell of all that its author saw otherwise. */
export async function findRecords(
  body: Line[],
  layout: Layout,
  chosen: Assumptions,
  pace: Pace,
): Promise<Records> {
  const records: Records = { lines: body, notes: [], assumptions: [] };
  const among = (rows: ReadonlySet<number>): Line[] => records.lines.filter(({ number }) => rows.has(number));
  const tell = (lines: readonly Line[], note: string): void => {
    if (lines.length > 0) records.notes.push(`${rowsNamed(lines)}: ${note}`);
  };
  const decide = (about: Assumption, lines: readonly Line[], what: string, skips: boolean): void => {
    if (lines.length === 0) return;
    tell(lines, `${what}, ${skips ? 'so left out' : 'but imported'}.`);
    if (!records.assumptions.includes(about)) records.assumptions.push(about);
    const skipped = new Set(skips ? lines : []);
    records.lines = records.lines.filter((line) => !skipped.has(line));
  };

  // A heading that is merged with the cell under it makes that row a part of the header.
  const [first, second] = body.slice(0, 2).map(({ number }) => layout.mergedDown.has(number));
  if (first && !second) {
    tell(body.slice(0, 1), 'merged with the header, so left out.');
    records.lines = body.slice(1);
  }
  const last = body.at(-1);
  decide('totals', among(layout.totalsRows), 'totals', chosen.totals !== 'import');
  if (last && !layout.totalsRows.has(last.number) && isCalledTotal(last)) {
    const above = records.lines.filter((line) => line !== last && !layout.totalsRows.has(line.number));
    const isSure = await addsUp(last, above, pace);
    decide(
      'totals',
      [last],
      isSure ? 'totals' : 'perhaps totals',
      chosen.totals ? chosen.totals === 'skip' : isSure,
    );
  }
  decide('hiddenRows', among(layout.hiddenRows), 'hidden or filtered out', chosen.hiddenRows === 'skip');
  tell(among(layout.mergedDown), 'a merged cell that begins further up gave its value here too.');
  tell(
    among(layout.mergedAcross),
    'a cell that is merged across columns was read in the first of them only.',
  );
  return records;
}

export function hiddenColumnsNotes(
  headings: readonly string[],
  lines: readonly Line[],
  layout: Layout,
): string[] {
  const hidden = headings.filter(
    (_, index) => layout.hiddenColumns[index] && lines.some((line) => isFilled(line.cell(index))),
  );
  return hidden.length > 0
    ? [`Hidden columns were read like the others: ${hidden.map(quote).join(', ')}.`]
    : [];
}

function rowsNamed(lines: readonly Line[]): string {
  const named = lines.slice(0, 5).map(({ number }) => String(number));
  const more =
    lines.length > named.length ? [`${(lines.length - named.length).toLocaleString('en')} more`] : [];
  return `${lines.length > 1 ? 'Rows' : 'Row'} ${new Intl.ListFormat('en-GB').format([...named, ...more])}`;
}
