import { tidy } from '../notation.ts';
import { Unreadable } from '../unreadable.ts';

export interface Cell {
  text: string;
  /** Set where the file itself says what the cell holds, so that its spelling is no matter of custom. */
  type?: 'number' | 'moment' | 'error' | 'json';
  /** The value of a cell of type `json`. */
  json?: unknown;
}

export function jsonCell(json: unknown): Cell {
  const text = typeof json === 'string' ? tidy(json) : json === null ? '' : JSON.stringify(json);
  return { text, type: 'json', json };
}

const kinds = ['missing', 'text', 'number', 'moment', 'error', 'json'] as const;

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

  constructor(
    /** As a spreadsheet numbers it. */
    readonly number: number,
    cells: readonly (Cell | undefined)[],
  ) {
    this.width = cells.findLastIndex(isFilled) + 1;
    this.length = cells.length;
    const marks: number[] = [];
    const texts: string[] = [];
    let end = 0;
    for (const cell of cells) {
      const text = cell?.type === 'json' ? spelt(cell.json) : (cell?.text ?? '');
      texts.push(text);
      end += text.length;
      const mark = end * kinds.length + kinds.indexOf(cell ? (cell.type ?? 'text') : 'missing');
      marks.push(mark >>> 16, mark & 0xffff);
    }
    this.#text = texts.join('');
    this.#marks = String.fromCharCode(...marks);
  }

  /** A missing cell says nothing, whereas an empty one empties its field. */
  cell(index: number): Cell | undefined {
    const mark = this.#markAt(index);
    if (mark === undefined) return index < this.length ? { text: '' } : undefined;
    const type = kinds[mark % kinds.length] ?? 'missing';
    if (type === 'missing') return undefined;
    const start = Math.floor((this.#markAt(index - 1) ?? 0) / kinds.length);
    const text = this.#text.slice(start, Math.floor(mark / kinds.length));
    if (type === 'json') return jsonCell(JSON.parse(text));
    return type === 'text' ? { text } : { text, type };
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

/** `JSON.stringify` alone would write null for a number such as 1e999. */
function spelt(json: unknown): string {
  return JSON.stringify(json, (_key, value: unknown) => {
    if (typeof value !== 'number' || Number.isFinite(value)) return value;
    throw new Unreadable('This file has a number that is too large to read. Write it as text.');
  });
}
