import { createHash } from 'node:crypto';
import {
  type Access,
  AmbitError,
  type Catalog,
  type Database,
  type FieldKind,
  type OpenResource,
  type ResourceDescription,
  type RowId,
  unrestricted,
} from '@ambit/permissions';
import { describeOne, kindOf } from '../columns.ts';
import type { ImportOptions, ImportReport, Progress, RowReport } from '../contract.ts';
import { paceOf } from '../pace.ts';
import { ItemCount } from '../read/item-count.ts';
import { isFilled, type Line } from '../read/line.ts';
import { readTable, type Table } from '../read/read-table.ts';
import { Unreadable } from '../unreadable.ts';
import { ValueReader } from '../values/value-reader.ts';
import { Choices } from './choices.ts';
import { LineImporter } from './line-importer.ts';
import { headingReader, type Matching, matchColumns } from './match-columns.ts';

export interface Job {
  resource: string;
  file: Buffer;
  options: ImportOptions;
  onProgress?(progress: Progress): void;
  /** Stops the import, which then writes nothing. */
  signal?: AbortSignal;
  /** Throws if the caller may no longer go on. It is asked for each batch of rows, and at the end. */
  renew?(transaction: Database): Promise<unknown>;
}

/** How deep a tree may be whose rows come before their parents. */
const mostPasses = 20;
const batchSize = 100;

/** Thrown to roll the transaction back. */
class Undone extends Error {
  constructor(readonly report: ImportReport) {
    super();
  }
}

/** Refuses whoever could import no row at all. */
export async function requireImporter(
  catalog: Catalog,
  access: Access,
  name: string,
): Promise<{ resource: ResourceDescription; actorId: RowId }> {
  const actorId = access.actor.id;
  if (actorId === null) throw new AmbitError('UNAUTHORIZED', 'Sign in to import a file.');
  const resource = await describeOne(catalog, access, name);
  if (!resource.can.create && !resource.can.update) {
    throw new AmbitError('FORBIDDEN', `You may not create or update ${resource.pluralTitle.toLowerCase()}.`);
  }
  return { resource, actorId };
}

/** All or nothing. A preview makes the very same writes and undoes them, so it cannot differ from the import. */
export async function importFile(catalog: Catalog, access: Access, job: Job): Promise<ImportReport> {
  const { options } = job;
  const { resource, actorId } = await requireImporter(catalog, access, job.resource);
  try {
    const table = await tableFor(resource, job);
    const matching = matchColumns(resource, table, options);
    const values = new ValueReader((wanted) => typedTexts(table, matching, wanted), options);
    const write = async ({
      open,
      access: inside,
    }: {
      open(name: string): OpenResource;
      access: Access;
    }): Promise<ImportReport> => {
      const renew = async (): Promise<unknown> =>
        job.renew?.(unrestricted(inside, 'a credential is looked up in it').db);
      const readers = { values, choices: new Choices(open, resource), items: new ItemCount(), actorId };
      const { reason, dryRun, expect } = options;
      const importer = new LineImporter({
        resource,
        operations: open(resource.name),
        readers,
        matching,
        reason,
      });
      const rows = matching.matched.length > 0 ? await importLines(importer, table.lines, job, renew) : [];
      await renew();
      const [notes, questions] = [[...table.notes, ...values.notes], [...importer.questions.values()]];
      const report = summed({ notes, questions, columns: matching.report, rows });
      if (dryRun || !report.ready || (expect ?? report.digest) !== report.digest) throw new Undone(report);
      return { ...report, written: true };
    };
    return await catalog.transaction(access, write, { idsOnly: true });
  } catch (error) {
    if (error instanceof Undone) return error.report;
    if (!(error instanceof Unreadable)) throw error;
    if (!error.question) throw new AmbitError('BAD_REQUEST', error.message);
    return summed({ notes: [], questions: [error.question], columns: [], rows: [] });
  }
}

function tableFor(resource: ResourceDescription, { file, options, signal }: Job): Promise<Table> {
  const read = headingReader(resource);
  return readTable(
    file,
    { title: resource.pluralTitle, recognises: (heading) => read(heading) !== undefined },
    options,
    paceOf(signal),
  );
}

function typedTexts({ lines }: Table, { matched }: Matching, wanted: (kind: FieldKind) => boolean): string[] {
  return matched
    .filter(({ column }) => wanted(kindOf(column) ?? 'unknown'))
    .flatMap(({ index }) => lines.map((line) => line.cell(index)).filter(isFilled))
    .flatMap(({ text, type }) => (type ? [] : [text]));
}

async function importLines(
  importer: LineImporter,
  lines: Line[],
  { onProgress, signal }: Job,
  renew: () => Promise<unknown>,
): Promise<RowReport[]> {
  const reports = new Map<Line, RowReport>();
  const pace = paceOf(signal);
  let [pending, done] = [lines, 0];
  for (let pass = 0; pass < mostPasses; pass += 1) {
    const waiting: Line[] = [];
    for (const [index, line] of pending.entries()) {
      if (index % batchSize === 0) {
        await renew();
        await importer.finder.prefetch(pending.slice(index, index + batchSize));
      }
      const { report, waits } = await importer.import(line);
      await pace();
      reports.set(line, report);
      if (waits) waiting.push(line);
      else onProgress?.({ done: ++done, total: lines.length });
    }
    if (waiting.length === pending.length) break;
    pending = waiting;
  }
  return [...reports.values()];
}

function summed(parts: Pick<ImportReport, 'notes' | 'questions' | 'columns' | 'rows'>): ImportReport {
  const { questions, columns, rows } = parts;
  const counts = { create: 0, update: 0, unchanged: 0, error: 0 };
  for (const { action } of rows) counts[action] += 1;
  const clear = counts.error === 0 && questions.length === 0 && columns.every(({ use }) => use !== 'unknown');
  // Values are left out, since a new row's key differs from one run to the next.
  const outcome = rows.map(({ action, existing, changes }) => [action, existing?.id, changes]);
  const digest = createHash('sha256').update(JSON.stringify(outcome)).digest('base64url');
  return { ...parts, counts, ready: clear && rows.length > 0, written: false, digest };
}
