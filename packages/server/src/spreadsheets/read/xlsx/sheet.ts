import type { Pace } from '../../pace.ts';
import type { Grid } from '../grid.ts';
import type { Line } from '../line.ts';
import { type Range, rangeOf } from './address.ts';
import type { Archive } from './archive.ts';
import { noSavedResult } from './cell.ts';
import { applyMerges } from './merges.ts';
import { readRelations } from './relations.ts';
import { SheetReader, type Workbook } from './sheet-reader.ts';
import { TextCollector } from './texts.ts';

async function visitSheet(workbook: Workbook, path: string, first?: number): Promise<SheetReader> {
  const reader = new SheetReader(workbook, new TextCollector(workbook.archive.sizeOf(path) ?? 0), first);
  await workbook.archive.visit(path, reader, () => reader.hasEnough);
  return reader;
}

export async function readSheetStart(workbook: Workbook, path: string, count: number): Promise<Line[]> {
  return (await visitSheet(workbook, path, count)).list.lines;
}

/** A whole sheet, as it is shown. */
export async function readSheet(workbook: Workbook, path: string, pace: Pace): Promise<Grid> {
  const reader = await visitSheet(workbook, path);
  const { list, layout, formulas } = reader;
  const notes: string[] = [];
  // A program that cannot work formulas out saves 0 for each, and asks the spreadsheet to do so on opening.
  if (workbook.calculation === 'on opening' && formulas.all > 0 && formulas.zeros === formulas.all)
    await list.rewrite(({ cells }) => cells.map((cell) => (cell?.isFormula ? noSavedResult : cell)), pace);
  if (workbook.calculation === 'manual' && formulas.all > 0)
    notes.push(
      'The workbook is set to calculate only on request. Its formulas were read as last calculated.',
    );
  await applyMerges(reader, workbook, pace);

  const tables = await readTables(workbook.archive, path);
  for (const { bottom, hasTotals } of tables) if (hasTotals) layout.totalsRows.add(bottom);
  if (tables.length > 1) notes.push(`The sheet has ${tables.length} tables, and was read as one.`);

  // A workbook leaves out its empty cells.
  const width = list.lines.reduce((most, { length }) => Math.max(most, length), 0);
  for (const line of list.lines) line.length = width;
  return { lines: list.lines, notes, layout };
}

/** The ranges that were formatted as tables. */
async function readTables(archive: Archive, sheetPath: string): Promise<(Range & { hasTotals: boolean })[]> {
  const tables: (Range & { hasTotals: boolean })[] = [];
  for (const { type, path } of await readRelations(archive, sheetPath)) {
    if (type !== 'table' || archive.sizeOf(path) === undefined) continue;
    let isRead = false;
    const open = (_root: string, { ref, totalsRowCount }: Record<string, string | undefined>): void => {
      const range = isRead ? undefined : rangeOf(ref);
      if (range) tables.push({ ...range, hasTotals: Number(totalsRowCount) > 0 });
      isRead = true;
    };
    await archive.visit(path, { open }, () => isRead);
  }
  return tables;
}
