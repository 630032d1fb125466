import { importLimits } from '../../contract.ts';
import { LineList, sheetSize } from '../grid.ts';
import { type Cell, isFilled, type Line } from '../line.ts';
import type { Archive } from './archive.ts';
import { cellOf } from './cell.ts';
import { damaged, tooFar, tooLargeUnpacked } from './refusals.ts';
import { type SharedTexts, TextCollector } from './texts.ts';
import type { Attributes, XmlVisitor } from './xml.ts';

/** What all the sheets of a workbook are read with. */
export interface Workbook {
  archive: Archive;
  sharedTexts: SharedTexts;
  momentStyles: boolean[];
  unixDay: number;
  /** A shared text counts for each cell that holds it, or a small workbook could stand for a great deal. */
  textLeft: number;
}

/** A sheet's lines, or only its `first` few. */
export async function readSheet(workbook: Workbook, path: string, first = Infinity): Promise<Line[]> {
  const reader = new SheetReader(workbook, new TextCollector(workbook.archive.sizeOf(path) ?? 0), first);
  await workbook.archive.visit(path, reader, () => reader.hasEnough);
  // A workbook leaves out its empty cells.
  const width = reader.lines.reduce((most, { length }) => Math.max(most, length), 0);
  for (const line of reader.lines) line.length = width;
  return reader.lines;
}

class SheetReader implements XmlVisitor {
  readonly #list = new LineList();
  readonly lines = this.#list.lines;
  #inData = false;
  #row = 0;
  #column = 0;
  #cells: Cell[] = [];
  #attributes: Attributes = {};
  #hasFormula = false;

  constructor(
    private readonly workbook: Workbook,
    private readonly texts: TextCollector,
    private readonly first: number,
  ) {}

  get hasEnough(): boolean {
    return this.lines.length >= this.first;
  }

  open(name: string, attributes: Attributes): void {
    if (name === 'sheetData') this.#inData = true;
    if (!this.#inData || this.hasEnough) return;
    // Addresses are optional: a row or a cell without one follows the last.
    if (name === 'row') this.#openRow(attributes.r ? Number(attributes.r) : this.#row + 1);
    else if (name === 'c') this.#openCell(columnOf(attributes.r) || this.#column + 1, attributes);
    else if (name === 'f') this.#hasFormula = true;
    // Some programs write a value beside an inline text.
    if (name !== 'v' || this.#attributes.t !== 'inlineStr') this.texts.open(name);
  }

  text(piece: string): void {
    this.texts.text(piece);
  }

  close(name: string): void {
    this.texts.close(name);
    if (name === 'sheetData') this.#inData = false;
    if (!this.#inData || this.hasEnough) return;
    if (name === 'c') this.#closeCell();
    else if (name === 'row') this.#list.add(this.#row, this.#cells.splice(0));
  }

  #openRow(row: number): void {
    if (row > sheetSize.rows) throw tooFar();
    if (!(row > this.#row)) throw damaged();
    [this.#row, this.#column] = [row, 0];
  }

  #openCell(column: number, attributes: Attributes): void {
    if (column > sheetSize.columns) throw tooFar();
    if (column <= this.#column) throw damaged();
    [this.#column, this.#attributes, this.#hasFormula] = [column, attributes, false];
    this.texts.length = 0;
  }

  #closeCell(): void {
    const { sharedTexts, momentStyles, unixDay } = this.workbook;
    const { t: type = 'n', s: style } = this.#attributes;
    const stored = this.texts.slice();
    const value = type === 's' && stored !== '' ? sharedTexts(Number(stored)) : stored;
    this.workbook.textLeft -= value.length;
    if (this.workbook.textLeft < 0) throw tooLargeUnpacked();
    const isMoment = Number(style ?? 0) === 0 ? momentStyles[0] === true : momentStyles[Number(style)];
    const cell = cellOf({ type, value, hasFormula: this.#hasFormula, isMoment }, unixDay);
    if (!isFilled(cell)) return;
    if (this.#column > importLimits.columns) throw tooFar();
    while (this.#cells.length < this.#column - 1) this.#cells.push(empty);
    this.#cells.push(cell);
  }
}

const empty: Cell = { text: '' };

/** "B7" gives 2, and no address 0. */
function columnOf(address = ''): number {
  const [letters = ''] = /^[A-Z]{0,4}/.exec(address) ?? [];
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
}
