import { AmbitError, type ResourceDescription, type Row, type RowId } from '@ambit/permissions';
import { type Column, cellText, columnsOf, isLink, shownValue } from '../columns.ts';
import type { Question, RowReport } from '../contract.ts';
import type { Pace } from '../pace.ts';
import type { Line } from '../read/line.ts';
import { Unreadable } from '../unreadable.ts';
import { abridged } from './abridged.ts';
import { isNaturalKey } from './choices.ts';
import { plainLabel } from './labels.ts';
import type { LineWriter } from './line-writer.ts';
import { isAutomatic, type Matched } from './match-columns.ts';
import { readCell } from './read-cell.ts';
import { referenceText } from './reference-text.ts';
import { type FinderSetting, RowFinder } from './row-finder.ts';
import { UnwrittenNames } from './unwritten.ts';

export interface Setting extends FinderSetting {
  resource: ResourceDescription;
  writer: LineWriter;
}

export interface Imported {
  line: Line;
  report: RowReport;
  /** Nothing was written, and the line may fare better once the others have been. */
  waits: boolean;
}

interface Draft {
  line: Line;
  report: RowReport;
  /** By field; under '' what belongs to the whole line. */
  problems: Map<string, string>;
  /** The row has changed since it was fetched, as an earlier line's hook may have made it. */
  stale?: boolean;
}

/** A line while its cells are read. The row is let go after that, since it may be large. */
interface LineInHand extends Draft {
  row?: Row | undefined;
  send: Record<string, unknown>;
}

/** The lines whose rows are fetched together. */
const pageSize = 125;

/** Reads lines as a form would send them, and has them written. */
export class LineImporter {
  readonly questions = new Map<Question['about'], Question>();
  readonly #setting: Setting;
  readonly #finder: RowFinder;
  readonly #unwritten: UnwrittenNames;
  /** A dropdown may depend on any plain value, and on a dropdown that depends on fewer. */
  readonly #inOrder: Matched[];
  /** The line that has written or matched each row. */
  readonly #lineOf = new Map<RowId, number>();
  /** The natural keys for which a target has been made, each after its column's index. */
  readonly #made = new Set<string>();

  constructor(setting: Setting) {
    const rank = ({ column }: Matched): number =>
      isLink(column) || !column.references ? 0 : 1 + (column.dependsOn?.length ?? 0);
    this.#setting = setting;
    this.#finder = new RowFinder(setting);
    this.#unwritten = new UnwrittenNames(setting.resource, setting.matching);
    this.#inOrder = setting.matching.matched.toSorted((one, other) => rank(one) - rank(other));
  }

  /** Writes a batch of lines together, but for those that must find an earlier one written. */
  async import(lines: readonly Line[], pace: Pace): Promise<Imported[]> {
    this.#finder.beginBatch();
    for (const { column, index } of this.#inOrder.filter(({ column }) => column.references)) {
      const texts = lines.flatMap((line) => referenceText(line.cell(index)) || []);
      await this.#setting.readers.choices.expect(column, texts);
    }
    const drafts: Draft[] = [];
    for (const [index, line] of lines.entries()) {
      if (index % pageSize === 0) await this.#finder.prefetch(lines.slice(index, index + pageSize));
      if (this.#unwritten.mayBeUsedBy(line)) await this.#flush();
      drafts.push(await this.#take(line));
      await pace();
    }
    await this.#flush();
    return drafts.map((draft) => this.#finish(draft));
  }

  async #take(line: Line): Promise<Draft> {
    const report: RowReport = { row: line.number, action: 'unchanged', values: {}, changes: [], errors: [] };
    const draft: Draft = { line, report, problems: new Map() };
    const inHand: LineInHand = { ...draft, send: {} };
    await this.#attempt(draft, this.#setting.matching.finders[0]?.column.name ?? '', () =>
      this.#find(inHand),
    );
    if (draft.problems.size > 0) return draft;
    for (const matched of this.#inOrder)
      await this.#attempt(draft, matched.column.name, () => this.#read(inHand, matched));
    // The cells that could be read are written even so, to learn what else is wrong. All is undone in the end.
    if (!this.#waits(draft)) await this.#write(draft, inHand.row, inHand.send);
    await this.#makeTargets(line, inHand.send);
    return draft;
  }

  /** A line that has a target made is written at once, since the next may name that target, or be its row. */
  async #makeTargets(line: Line, sent: Record<string, unknown>): Promise<void> {
    for (const { column, index } of this.#inOrder) {
      if (isLink(column) || !column.findOrCreate || !isNaturalKey(sent[column.name])) continue;
      const text = referenceText(line.cell(index));
      if (this.#made.has(`${index} ${text}`)) continue;
      this.#made.add(`${index} ${text}`);
      await this.#flush();
      this.#setting.readers.choices.forget([plainLabel(text)]);
      this.#finder.forgetAbsent();
    }
  }

  #flush(): Promise<void> {
    this.#unwritten.clear();
    return this.#setting.writer.flush();
  }

  #finish(draft: Draft): Imported {
    const { line, report, problems } = draft;
    report.errors = [...problems].map(([name, message]) => ({ column: this.#headingOf(name), message }));
    if (report.errors.length > 0) report.action = 'error';
    return { line, report, waits: this.#waits(draft) };
  }

  async #find(inHand: LineInHand): Promise<void> {
    const row = await this.#finder.find(inHand.line, () => this.#flush());
    const earlier = row && this.#lineOf.get(row.id);
    if (earlier !== undefined) throw new Unreadable(`Row ${earlier} has this one already.`);
    inHand.row = row;
    if (row) inHand.report.existing = { id: String(row.id), label: row.label };
  }

  async #read({ line, row, report, send }: LineInHand, matched: Matched): Promise<void> {
    const { column, index } = matched;
    const cell = line.cell(index);
    if (!cell || isAutomatic(column, row ? 'update' : 'create')) return;
    const read = await readCell(this.#setting.readers, matched, cell, {
      row,
      values: { ...row?.values, ...send },
    });
    if (!read) return;
    report.values[column.name] = read.value;
    if (!read.change || (!row && isNeedless(column, read.value))) return;
    send[column.name] = read.change.send;
    const from = row && { from: abridged(cellText(column, shownValue(row, column))) };
    report.changes.push({
      field: column.name,
      title: column.title,
      ...from,
      to: abridged(read.change.shown),
    });
  }

  async #write(draft: Draft, row: Row | undefined, values: Record<string, unknown>): Promise<void> {
    const { writer, readers, matching } = this.#setting;
    const { report, line } = draft;
    const id = row?.id;
    if (id !== undefined) this.#lineOf.set(id, line.number);
    if (row && Object.keys(values).length === 0) return;
    report.action = row ? 'update' : 'create';
    readers.choices.forget(this.#unwritten.add(line, row));
    await writer.add(row, values, ({ id: written, error }) => {
      if (written !== undefined && matching.finders.length > 0) this.#lineOf.set(written, line.number);
      if (!error) return;
      draft.stale = id !== undefined && error.code === 'CONFLICT' && !error.fields;
      this.#refused(draft, error);
      if (id !== undefined && this.#waits(draft)) this.#lineOf.delete(id);
    });
  }

  #refused({ problems }: Draft, { fields, message }: AmbitError): void {
    if (!fields && problems.size === 0) problems.set('', message);
    for (const [name, problem] of Object.entries(fields ?? {})) {
      if (!problems.has(name)) problems.set(name, problem);
    }
  }

  async #attempt({ problems, line }: Draft, name: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Unreadable || error instanceof AmbitError)) throw error;
      problems.set(
        name,
        (error instanceof AmbitError && Object.values(error.fields ?? {})[0]) || error.message,
      );
      const question = error instanceof Unreadable && error.question;
      if (question && !this.questions.has(question.about)) {
        this.questions.set(question.about, { ...question, text: `Row ${line.number}: ${question.text}` });
      }
    }
  }

  #waits({ problems, stale }: Draft): boolean {
    const { resource } = this.#setting;
    return (
      stale ||
      columnsOf(resource).some(({ name, references }) => references === resource.name && problems.has(name))
    );
  }

  #headingOf(name: string): string | null {
    const { matching, resource } = this.#setting;
    const heading = matching.matched.find(({ column }) => column.name === name)?.heading;
    return heading ?? columnsOf(resource).find((column) => column.name === name)?.title ?? (name || null);
  }
}

/** A new row gets its default anyway, and this person might be refused for sending it. */
function isNeedless(column: Column, value: unknown): boolean {
  return !isLink(column) && !column.creatable && column.default === value;
}
