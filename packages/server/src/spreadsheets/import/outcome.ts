import { createHash } from 'node:crypto';
import { type ImportReport, importLimits, type RowReport } from '../contract.ts';

/** Sums up what became of a file's rows. It counts them all, and keeps only so many. */
export class Outcome {
  readonly #counts = { create: 0, update: 0, unchanged: 0, error: 0 };
  readonly #rows: RowReport[] = [];
  readonly #digest = createHash('sha256');
  #total = 0;

  constructor(private readonly mostKept = importLimits.reportedRows) {}

  get total(): number {
    return this.#total;
  }

  add(report: RowReport): void {
    const { row, action, existing, changes } = report;
    // Values are left out, since a new row's key differs from one run to the next.
    this.#digest.update(JSON.stringify([row, action, existing?.id, changes]));
    if (this.#total < this.mostKept || this.#counts[action] < importLimits.reportedOfAction)
      this.#rows.push(report);
    this.#counts[action] += 1;
    this.#total += 1;
  }

  report(parts: Pick<ImportReport, 'notes' | 'assumptions' | 'questions' | 'columns'>): ImportReport {
    const { questions, columns } = parts;
    const counts = this.#counts;
    const clear =
      counts.error === 0 && questions.length === 0 && columns.every(({ use }) => use !== 'unknown');
    return {
      ...parts,
      rows: this.#rows.sort((one, other) => one.row - other.row),
      counts,
      ready: clear && this.#total > 0,
      written: false,
      digest: this.#digest.digest('base64url'),
    };
  }
}
