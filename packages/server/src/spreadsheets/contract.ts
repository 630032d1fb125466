// What the dashboard and the API agree on. The browser loads this file, so it imports nothing of the server's.

export { withLineEndsOf } from './line-ends.ts';

export const exportPrefix = '/api/export/';
export const importPrefix = '/api/import/';

export const exportFormats = ['csv', 'xlsx', 'json'] as const;
export type ExportFormat = (typeof exportFormats)[number];

const megabyte = 1024 * 1024;

export const importLimits = {
  fileBytes: 10 * megabyte,
  unpackedBytes: 50 * megabyte,
  /** In a workbook's sheet, and in the texts that its sheets share. */
  textBytes: 20 * megabyte,
  rows: 100_000,
  columns: 500,
  /** In all the rows, empty ones included. */
  cells: 5_000_000,
  /** A report has this many rows, and after those only so many more of each action. Its counts are of all. */
  reportedRows: 10_000,
  reportedOfAction: 1000,
  /** The items of lists, and the values inside JSON: in one cell, and in the whole file. */
  itemsInCell: 100_000,
  itemsInFile: 500_000,
  depth: 1000,
  /** In one process. Each holds a connection of the pool for as long as it runs. */
  atOnce: 3,
  /** An upload that brings fewer bytes than this, in this time, loses its slot. */
  stallBytes: 32 * 1024,
  stallSeconds: 10,
};

export const inMegabytes = (bytes: number): string => `${bytes / megabyte} MB`;
export const fileTooLarge = `A file to import may be at most ${inMegabytes(importLimits.fileBytes)}. Split it into parts.`;

export const dateOrders = ['day-first', 'month-first', 'year-first'] as const;
export const decimalMarks = ['point', 'comma'] as const;

/** What a file may leave open. */
export interface Answers {
  encoding?: string;
  sheet?: string;
  dates?: (typeof dateOrders)[number];
  decimals?: (typeof decimalMarks)[number];
  timeZone?: string;
}

export interface Question {
  about: keyof Answers;
  text: string;
  answers: { value: string; label: string }[];
}

/** What is read in the likelier way and noted, unless one of these is chosen. */
export const assumptionChoices = {
  /** A number whose cell hides some of its decimals. */
  rounding: ['shown', 'stored'],
  totals: ['import', 'skip'],
  hiddenRows: ['import', 'skip'],
} as const;

export type Assumption = keyof typeof assumptionChoices;
export type Assumptions = { [About in Assumption]?: (typeof assumptionChoices)[About][number] };

export interface ImportOptions extends Answers, Assumptions {
  /** Overrules how columns were matched: a heading with its field, or with null to leave it out. */
  columns?: [heading: string, field: string | null][];
  /** The field by which a row of the file finds the row that it updates, in place of the key. */
  matchBy?: string;
  /** A row whose id is not in the table is created with that id, and the sequence is moved. Only for a superuser. */
  keepIds?: boolean;
  /** Kept in the history of each row. */
  reason?: string;
  dryRun?: boolean;
  /** A preview's `digest`. Nothing is written unless the outcome is still the same. */
  expect?: string;
}

export interface ColumnReport {
  heading: string;
  /** Its first value. */
  sample: string;
  field: string | null;
  /** A column that is `unknown` stops the import, until it is given a field or left out. */
  use: 'imported' | 'finds-row' | 'automatic' | 'left-out' | 'unknown';
}

export interface RowReport {
  /** As a spreadsheet numbers it. */
  row: number;
  action: 'create' | 'update' | 'unchanged' | 'error';
  /** The row that it matched. */
  existing?: { id: string; label: string };
  /** What the cells were read as, by field. A reference is its target's key. */
  values: Record<string, unknown>;
  changes: { field: string; title: string; from?: string; to: string }[];
  errors: { column: string | null; message: string }[];
}

export interface ImportReport {
  /** What was made of the file, wherever that was not plain. */
  notes: string[];
  /** The options that would change something that the notes tell of. */
  assumptions?: Assumption[];
  questions: Question[];
  columns: ColumnReport[];
  /** In the file's order. A long file's are not all here: see `importLimits.reportedRows`. */
  rows: RowReport[];
  counts: Record<RowReport['action'], number>;
  /** Nothing stands in the way: no error, question or unknown column. */
  ready: boolean;
  written: boolean;
  digest: string;
}

export interface Progress {
  done: number;
  total: number;
}

/** An import is answered with one of these on each line: progress, and at last a report or an error. */
export type ImportEvent = { progress: Progress } | { report: ImportReport } | { error: string };
