import type { ResourceDescription, Row } from '@ambit/permissions';
import { isLink } from '../columns.ts';
import { readPinned } from '../notation.ts';
import type { Line } from '../read/line.ts';
import { plainLabel } from './labels.ts';
import type { Matched, Matching } from './match-columns.ts';
import { referenceText } from './reference-text.ts';

/** The names of rows whose lines have been read and not yet written. A line that uses one must wait for the write. */
export class UnwrittenNames {
  /** The columns that refer to other rows of the same resource. */
  readonly #parents: Matched[];
  /** Undefined if a row's label cannot be told from its cells. */
  readonly #label: Matched[] | undefined;
  readonly #keys: Matched[];
  readonly #names = new Set<string>();

  constructor({ name, labelFields }: ResourceDescription, { matched }: Matching) {
    this.#parents = matched.filter(({ column }) => column.references === name);
    const texts = matched.filter(
      ({ column }) => !isLink(column) && column.kind === 'text' && !column.references,
    );
    const label = labelFields.flatMap((field) => texts.filter(({ column }) => column.name === field));
    this.#label = label.length > 0 && label.length === labelFields.length ? label : undefined;
    const naturalKeys = this.#parents.map(({ column }) => !isLink(column) && column.naturalKey);
    this.#keys = matched.filter(({ column }) => naturalKeys.includes(column.name));
  }

  /** Notes the names that a line's row had and will have, and gives them. Undefined stands for any name. */
  add(line: Line, row: Row | undefined): string[] | undefined {
    if (this.#parents.length === 0) return [];
    if (!this.#label) return undefined;
    const textOf = ({ index }: Matched): string => referenceText(line.cell(index));
    const stored = row ? [row.label, ...this.#keys.map(({ column }) => String(row.values[column.name]))] : [];
    const names = [this.#label.map(textOf).join(' '), ...this.#keys.map(textOf), ...stored].map(plainLabel);
    for (const name of names) this.#names.add(name);
    return names;
  }

  mayBeUsedBy(line: Line): boolean {
    return this.#parents.some(({ column, index }) => {
      const text = referenceText(line.cell(index));
      if (text === '') return false;
      // A key may be that of any new row.
      const mayBeKey = /^[\da-f-]*\d[\da-f-]*$/i.test(text) || readPinned(text) !== undefined;
      return !this.#label || isLink(column) || mayBeKey || this.#names.has(plainLabel(text));
    });
  }

  clear(): void {
    this.#names.clear();
  }
}
