import { tidy } from '../notation.ts';
import type { NumberFormat } from './number-format.ts';

export interface Cell {
  /** What it holds, which its `format` may show otherwise. */
  text: string;
  /**
   * Set where the file itself says what the cell holds, so that its spelling is no matter of custom. The text of a
   * `verbatim` one is as it was exported, space and line ends included.
   */
  type?: 'number' | 'moment' | 'boolean' | 'error' | 'json' | 'verbatim';
  /** For a cell of type `json`: its value, and that value as the file spells it. */
  json?: unknown;
  source?: string;
  format?: NumberFormat;
  isFormula?: boolean;
}

export const emptyCell: Cell = { text: '' };

export function jsonCell(source: string): Cell {
  const json: unknown = JSON.parse(source);
  const text = typeof json === 'string' ? tidy(json) : json === null ? '' : source;
  return { text, type: 'json', json, source };
}

const types = ['missing', 'text', 'number', 'moment', 'boolean', 'error', 'json', 'verbatim'] as const;
/** Each type, without a formula and with one. */
const kinds = 2 * types.length;

/**
 * A row of a file. Its cells are kept as one string, and made when they are asked for: a file within the
 * limits can have five million, which as objects would take hundreds of megabytes.
 */
export class Line {
  /** Up to its last filled cell. */
  readonly width: number;
  /** How many cells it has. Raising this adds empty ones. */
  length: number;
  readonly #text: string;
  /**
   * For each cell, where its text ends, times the number of kinds, plus its kind. Each takes two characters,
   * since a typed array would take more memory than a short line does.
   */
  readonly #marks: string;
  readonly #formats: (NumberFormat | undefined)[] | undefined;

  constructor(
    /** As a spreadsheet numbers it. */
    readonly number: number,
    cells: readonly (Cell | undefined)[],
    /** Most lines have the formats of the one above, and then share its list of them. */
    above?: Line,
  ) {
    this.width = cells.findLastIndex(isFilled) + 1;
    this.length = cells.length;
    const marks: number[] = [];
    const texts: string[] = [];
    let end = 0;
    for (const cell of cells) {
      const text = cell?.source ?? cell?.text ?? '';
      texts.push(text);
      end += text.length;
      const kind =
        types.indexOf(cell ? (cell.type ?? 'text') : 'missing') + (cell?.isFormula ? types.length : 0);
      const mark = end * kinds + kind;
      marks.push(mark >>> 16, mark & 0xffff);
    }
    this.#text = texts.join('');
    this.#marks = String.fromCharCode(...marks);
    const shared = above ? above.#formats : undefined;
    const isAlike = cells.every((cell, index) => cell?.format === shared?.[index]);
    this.#formats = isAlike ? shared : cells.map((cell) => cell?.format);
  }

  /** A missing cell says nothing, whereas an empty one empties its field. */
  cell(index: number): Cell | undefined {
    const mark = this.#markAt(index);
    if (mark === undefined) return index < this.length ? { text: '' } : undefined;
    const type = types[mark % types.length] ?? 'missing';
    if (type === 'missing') return undefined;
    const start = Math.floor((this.#markAt(index - 1) ?? 0) / kinds);
    const text = this.#text.slice(start, Math.floor(mark / kinds));
    if (type === 'json') return jsonCell(text);
    const cell: Cell = type === 'text' ? { text } : { text, type };
    const format = this.#formats?.[index];
    if (format) cell.format = format;
    if (mark % kinds >= types.length) cell.isFormula = true;
    return cell;
  }

  get cells(): (Cell | undefined)[] {
    return Array.from({ length: this.length }, (_, index) => this.cell(index));
  }

  #markAt(index: number): number | undefined {
    if (index < 0 || 2 * index >= this.#marks.length) return undefined;
    return this.#marks.charCodeAt(2 * index) * 0x10000 + this.#marks.charCodeAt(2 * index + 1);
  }
}

export function isFilled(cell: Cell | undefined): cell is Cell {
  return cell !== undefined && cell.text !== '';
}
