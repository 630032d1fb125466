import { Readable } from 'node:stream';
import type { ExportFormat } from '../contract.ts';
import { type ZipEntry, zip } from '../zip.ts';
import { brokenCsvEnd, csvOf } from './csv.ts';
import { jsonOf } from './json.ts';
import { distinctName } from './names.ts';
import type { Table, Tables } from './tables.ts';
import { workbookOf } from './xlsx.ts';
import { xlsxType } from './xlsx-parts.ts';

export interface ExportFile {
  name: string;
  type: string;
  /** Rows are fetched as this is read. */
  content: Readable;
  /** Written after a failure, where a part of the format would look like the whole. */
  brokenEnd?: string;
}

export function exportFile({ main, children }: Tables, format: ExportFormat): ExportFile {
  const tables = [main, ...children];
  const file = (extension: string, type: string, content: Readable): ExportFile => ({
    name: `${distinctName(main.title)}.${extension}`,
    type,
    content,
  });
  if (format === 'xlsx') return file(format, `${xlsxType}.sheet`, zip(workbookOf(tables)));
  if (format === 'json') return file(format, 'application/json', streamOf(jsonOf({ main, children })));
  if (children.length > 0) return file('zip', 'application/zip', zip(csvFiles(tables)));
  return { ...file(format, 'text/csv; charset=utf-8', streamOf(csvOf(main))), brokenEnd: brokenCsvEnd };
}

function streamOf(chunks: AsyncIterable<string>): Readable {
  return Readable.from(chunks, { objectMode: false });
}

function* csvFiles(tables: readonly Table[]): Generator<ZipEntry> {
  const names: string[] = [];
  for (const table of tables) {
    names.push(distinctName(table.title, names));
    yield [`${names.at(-1)}.csv`, csvOf(table)];
  }
}
