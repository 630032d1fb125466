import { AmbitError, type OpenResource, type ResourceDescription, type Row } from '@ambit/permissions';
import { type Column, cellText, columnsOf, isLink, shownValue } from '../columns.ts';
import type { Question, RowReport } from '../contract.ts';
import type { Line } from '../read/line.ts';
import { Unreadable } from '../unreadable.ts';
import { abridged } from './abridged.ts';
import { isAutomatic, type Matched, type Matching } from './match-columns.ts';
import { type Readers, readCell } from './read-cell.ts';
import { RowFinder } from './row-finder.ts';

export interface Setting {
  resource: ResourceDescription;
  operations: OpenResource;
  readers: Readers;
  matching: Matching;
  reason: string | undefined;
}

interface Draft {
  line: Line;
  row?: Row | undefined;
  report: RowReport;
  send: Record<string, unknown>;
  /** By field; under '' what belongs to the whole line. */
  problems: Map<string, string>;
  /** The row has changed since it was fetched, as an earlier line's hook may have made it. */
  stale?: boolean;
}

/** Writes lines one by one, with the operations that a form uses. A refusal undoes only its own line. */
export class LineImporter {
  readonly questions = new Map<Question['about'], Question>();
  readonly finder: RowFinder;
  readonly #setting: Setting;
  /** A dropdown may depend on any plain value, and on a dropdown that depends on fewer. */
  readonly #inOrder: Matched[];
  /** The line that has written or matched each row. */
  readonly #lineOf = new Map<string, number>();

  constructor(setting: Setting) {
    const rank = ({ column }: Matched): number =>
      isLink(column) || !column.references ? 0 : 1 + (column.dependsOn?.length ?? 0);
    this.#setting = setting;
    this.finder = new RowFinder(setting.operations, setting.readers, setting.matching);
    this.#inOrder = setting.matching.matched.toSorted((one, other) => rank(one) - rank(other));
  }

  /** `waits` says that nothing was written, and that the line may fare better once the others have been. */
  async import(line: Line): Promise<{ report: RowReport; waits: boolean }> {
    const report: RowReport = { row: line.number, action: 'unchanged', values: {}, changes: [], errors: [] };
    const draft: Draft = { line, report, send: {}, problems: new Map() };
    await this.#attempt(draft, this.#setting.matching.finders[0]?.column.name ?? '', () => this.#find(draft));
    if (draft.problems.size === 0) {
      for (const matched of this.#inOrder)
        await this.#attempt(draft, matched.column.name, () => this.#read(draft, matched));
      // The cells that could be read are written even so, to learn what else is wrong. All is undone in the end.
      if (!this.#waits(draft)) await this.#write(draft);
    }
    const waits = this.#waits(draft);
    if (draft.row && !waits && !this.#lineOf.has(String(draft.row.id)))
      this.#lineOf.set(String(draft.row.id), line.number);
    report.errors = [...draft.problems].map(([name, message]) => ({
      column: this.#headingOf(name),
      message,
    }));
    if (report.errors.length > 0) report.action = 'error';
    return { report, waits };
  }

  async #find(draft: Draft): Promise<void> {
    const row = await this.finder.find(draft.line);
    const earlier = row && this.#lineOf.get(String(row.id));
    if (earlier !== undefined) throw new Unreadable(`Row ${earlier} has this one already.`);
    draft.row = row;
    if (row) draft.report.existing = { id: String(row.id), label: row.label };
  }

  async #read({ line, row, report, send }: Draft, matched: Matched): Promise<void> {
    const { column, index } = matched;
    const cell = line.cell(index);
    if (!cell || isAutomatic(column, row ? 'update' : 'create')) return;
    const reading = await readCell(this.#setting.readers, matched, cell, {
      row,
      values: { ...row?.values, ...send },
    });
    if (!reading) return;
    report.values[column.name] = reading.value;
    if (!reading.change || (!row && isNeedless(column, reading.value))) return;
    send[column.name] = reading.change.send;
    const from = row && { from: abridged(cellText(column, shownValue(row, column))) };
    report.changes.push({
      field: column.name,
      title: column.title,
      ...from,
      to: abridged(reading.change.shown),
    });
  }

  async #write(draft: Draft): Promise<void> {
    const { resource, operations, reason } = this.#setting;
    const { row, send: values, report, line } = draft;
    const names = Object.keys(values);
    if (row && names.length === 0) return;
    report.action = row ? 'update' : 'create';
    try {
      if (!row) this.#lineOf.set(String((await operations.create({ values, reason })).id), line.number);
      else if (names.some((name) => resource.fields.some((field) => field.name === name))) {
        await operations.update({ id: row.id, version: row.version, values, reason });
      } else {
        // Links have a permission of their own. `link` reads each value, whatever its type says.
        await operations.link({ id: row.id, values: values as never, reason });
      }
    } catch (error) {
      if (!(error instanceof AmbitError)) throw error;
      draft.stale = row !== undefined && error.code === 'CONFLICT' && !error.fields;
      this.#refused(draft, error);
    }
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
