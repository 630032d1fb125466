import {
  type Access,
  AmbitError,
  type Catalog,
  type Database,
  type FieldKind,
  type ResourceDescription,
  type RowId,
  unrestricted,
} from '@ambit/permissions';
import { describeOne, kindOf } from '../columns.ts';
import type { ImportOptions, ImportReport, Progress } from '../contract.ts';
import { paceOf } from '../pace.ts';
import { ItemCount } from '../read/item-count.ts';
import { isFilled, type Line } from '../read/line.ts';
import { readTable, type Table } from '../read/read-table.ts';
import { Unreadable } from '../unreadable.ts';
import { ValueReader } from '../values/value-reader.ts';
import { Choices } from './choices.ts';
import { keyedFirst, mayKeepIds, withOpenKeys } from './kept-ids.ts';
import { LineImporter } from './line-importer.ts';
import { LineWriter } from './line-writer.ts';
import { headingReader, type Matching, matchColumns } from './match-columns.ts';
import { Outcome } from './outcome.ts';

export interface Job {
  resource: string;
  file: Buffer;
  options: ImportOptions;
  onProgress?(progress: Progress): void;
  /** However long the file is, and however much memory that takes. */
  reportsEveryRow?: boolean | undefined;
  /** Stops the import, which then writes nothing. */
  signal?: AbortSignal;
  /** Throws if the caller may no longer go on. It is asked for each batch of rows, and at the end. */
  renew?(transaction: Database): Promise<unknown>;
}

/** How deep a tree may be whose rows come before their parents. */
const mostPasses = 20;
/** The most that `saveMany` takes. */
const batchSize = 500;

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
  { keepIds }: ImportOptions = {},
): Promise<{ resource: ResourceDescription; actorId: RowId }> {
  const actorId = access.actor.id;
  if (actorId === null) throw new AmbitError('UNAUTHORIZED', 'Sign in to import a file.');
  const resource = await describeOne(catalog, access, name);
  if (!resource.can.create && !resource.can.update) {
    throw new AmbitError('FORBIDDEN', `You may not create or update ${resource.pluralTitle.toLowerCase()}.`);
  }
  if (keepIds && !mayKeepIds(access))
    throw new AmbitError('FORBIDDEN', 'Only a superuser may keep the ids of a file.');
  return { resource, actorId };
}

/** All or nothing. A preview makes the very same writes and undoes them, so it cannot differ from the import. */
export async function importFile(catalog: Catalog, access: Access, job: Job): Promise<ImportReport> {
  const { options } = job;
  const { resource: described, actorId } = await requireImporter(catalog, access, job.resource, options);
  const resource = options.keepIds ? withOpenKeys(described) : described;
  try {
    const table = await tableFor(resource, job);
    const matching = matchColumns(resource, table, options);
    const values = new ValueReader((wanted) => typedTexts(table, matching, wanted), options);
    return await catalog.transaction(
      access,
      async ({ open, saveMany, access: inside }) => {
        const renew = async (): Promise<unknown> =>
          job.renew?.(unrestricted(inside, 'a credential is looked up in it').db);
        const readers = { values, choices: new Choices(open, resource), items: new ItemCount(), actorId };
        const { reason, dryRun, expect, keepIds } = options;
        const operations = open(resource.name);
        const writer = new LineWriter(
          resource,
          operations,
          (rows) => saveMany(resource.name, { rows, reason, keepIds }),
          reason,
        );
        const countVisible = async (ids: string[]): Promise<number> =>
          (await catalog.labels(inside, resource.name, ids)).size;
        const importer = new LineImporter({
          resource,
          operations,
          countVisible,
          readers,
          matching,
          writer,
          mayKeepIds: mayKeepIds(access),
        });
        const lines = keepIds ? keyedFirst(table.lines, matching) : table.lines;
        const outcome = await importLines(importer, matching.matched.length > 0 ? lines : [], job, renew);
        await renew();
        const [notes, questions] = [[...table.notes, ...values.notes], [...importer.questions.values()]];
        const assumptions = [
          ...table.assumptions,
          ...(values.shown.hasRounding ? (['rounding'] as const) : []),
        ];
        const report = outcome.report({ notes, assumptions, questions, columns: matching.report });
        if (dryRun || !report.ready || (expect ?? report.digest) !== report.digest) throw new Undone(report);
        return { ...report, written: true };
      },
      { idsOnly: true },
    );
  } catch (error) {
    if (error instanceof Undone) return error.report;
    if (!(error instanceof Unreadable)) throw error;
    if (!error.question) throw new AmbitError('BAD_REQUEST', error.message);
    return new Outcome().report({ notes: [], questions: [error.question], columns: [] });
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
  const texts = new Set<string>();
  for (const { index } of matched.filter(({ column }) => wanted(kindOf(column) ?? 'unknown'))) {
    for (const line of lines) {
      const cell = line.cell(index);
      if (isFilled(cell) && !cell.type) texts.add(cell.text);
    }
  }
  return [...texts];
}

async function importLines(
  importer: LineImporter,
  lines: readonly Line[],
  { onProgress, signal, reportsEveryRow }: Job,
  renew: () => Promise<unknown>,
): Promise<Outcome> {
  const outcome = new Outcome(reportsEveryRow ? lines.length : undefined);
  const pace = paceOf(signal);
  onProgress?.({ done: 0, total: lines.length });
  let [pending, isLastPass] = [lines, false];
  for (let pass = 1; pending.length > 0; pass += 1) {
    const waiting: Line[] = [];
    for (let start = 0; start < pending.length; start += batchSize) {
      await renew();
      for (const { line, report, waits } of await importer.import(
        pending.slice(start, start + batchSize),
        pace,
      )) {
        if (waits && !isLastPass) waiting.push(line);
        else outcome.add(report);
      }
      onProgress?.({ done: outcome.total, total: lines.length });
      await pace();
    }
    // Lines that would wait for ever are read once more, for their errors.
    isLastPass = waiting.length === pending.length || pass + 1 === mostPasses;
    pending = waiting;
  }
  return outcome;
}
