import { importLimits } from '../../contract.ts';
import { exportMark } from '../../notation.ts';
import { emptyLayout, LineList, sheetSize } from '../grid.ts';
import { type Cell, emptyCell, isFilled } from '../line.ts';
import type { DateSystem } from '../serial-dates.ts';
import { columnOf, type Range, rangeOf } from './address.ts';
import type { Archive } from './archive.ts';
import { type CellSetting, cellOf } from './cell.ts';
import { damaged, tooFar, tooLargeUnpacked, tooMany } from './refusals.ts';
import type { Formats } from './styles.ts';
import type { SharedTexts, TextCollector } from './texts.ts';
import { type Attributes, isOn, type XmlVisitor } from './xml.ts';

/** What all the sheets of a workbook are read with. */
export interface Workbook {
  archive: Archive;
  sharedTexts: SharedTexts;
  formats: Formats;
  dateSystem: DateSystem;
  /** When its formulas are worked out. */
  calculation: 'automatic' | 'manual' | 'on opening';
  /** A shared or merged text counts for each cell that holds it, or a small workbook could stand for a great deal. */
  textLeft: number;
}

const mostMerges = 500_000;
/** Of a formula, only so much is looked at. */
const formulaStart = 100;

/** Gathers a sheet's lines, or only its `first` few, and what it says about them. */
export class SheetReader implements XmlVisitor {
  readonly list = new LineList();
  readonly layout = emptyLayout();
  readonly merges: Range[] = [];
  readonly formulas = { all: 0, zeros: 0 };
  readonly #setting: CellSetting;
  #inData = false;
  #row = { number: 0, isHidden: false };
  #column = 0;
  #cells: Cell[] = [];
  #attributes: Attributes = {};
  #formula: string | undefined;
  #inFormula = false;
  #hasValue = false;

  constructor(
    private readonly workbook: Workbook,
    private readonly texts: TextCollector,
    private readonly first = Infinity,
  ) {
    this.#setting = { dateSystem: workbook.dateSystem, isUntouched: false };
  }

  get hasEnough(): boolean {
    return this.list.lines.length >= this.first;
  }

  open(name: string, attributes: Attributes): void {
    if (this.hasEnough) return;
    if (this.#inData) this.#openInData(name, attributes);
    else if (name === 'sheetData') this.#inData = true;
    else if (name === 'worksheet') this.#setting.isUntouched = exportMark in attributes;
    else if (name === 'col' && isOn(attributes.hidden)) this.#hideColumns(attributes);
    else if (name === 'mergeCell') this.#merge(rangeOf(attributes.ref));
  }

  #openInData(name: string, attributes: Attributes): void {
    // Addresses are optional: a row or a cell without one follows the last.
    if (name === 'row') this.#openRow(attributes.r ? Number(attributes.r) : this.#row.number + 1, attributes);
    else if (name === 'c') this.#openCell(columnOf(attributes.r) || this.#column + 1, attributes);
    else if (name === 'f') [this.#formula, this.#inFormula] = ['', true];
    else if (name === 'v' || name === 'is') {
      // Some programs write a value beside an inline text, which is then the one that counts.
      if (name === 'v' && this.#hasValue) return;
      [this.#hasValue, this.texts.length] = [true, 0];
    }
    this.texts.open(name);
  }

  text(piece: string): void {
    if (this.#inFormula) this.#formula = (this.#formula + piece).slice(0, formulaStart);
    else this.texts.text(piece);
  }

  close(name: string): void {
    this.texts.close(name);
    this.#inFormula = false;
    if (name === 'sheetData') this.#inData = false;
    if (!this.#inData || this.hasEnough) return;
    if (name === 'c') this.#closeCell();
    else if (name === 'row') this.#closeRow();
  }

  #hideColumns({ min, max }: Attributes): void {
    const last = Math.min(Number(max), importLimits.columns);
    this.layout.hiddenColumns.fill(true, Math.max(Number(min) - 1, 0), last);
  }

  #merge(range: Range | undefined): void {
    if (range && this.merges.push(range) > mostMerges) throw tooMany(mostMerges, 'merged cells');
  }

  #openRow(number: number, { hidden }: Attributes): void {
    if (number > sheetSize.rows) throw tooFar();
    if (!(number > this.#row.number)) throw damaged();
    [this.#row, this.#column] = [{ number, isHidden: isOn(hidden) }, 0];
  }

  #closeRow(): void {
    const { number, isHidden } = this.#row;
    if (isHidden && this.#cells.length > 0) this.layout.hiddenRows.add(number);
    this.list.add(number, this.#cells.splice(0));
  }

  #openCell(column: number, attributes: Attributes): void {
    if (column > sheetSize.columns) throw tooFar();
    if (column <= this.#column) throw damaged();
    [this.#column, this.#attributes, this.#formula, this.#hasValue] = [column, attributes, undefined, false];
    this.texts.length = 0;
  }

  #closeCell(): void {
    const { sharedTexts, formats } = this.workbook;
    const { t: type = 'n', s: style = 0 } = this.#attributes;
    const stored = this.#hasValue ? this.texts.slice() : undefined;
    const value = type === 's' && stored ? sharedTexts(Number(stored)) : stored;
    const hasFormula = this.#formula !== undefined;
    spendText(this.workbook, value?.length ?? 0);
    const format = value ? formats(Number(style)) : undefined;
    const cell = cellOf({ type: type || 'n', value, hasFormula, format }, this.#setting);
    if (!isFilled(cell)) return;
    if (this.#column > importLimits.columns) throw tooFar();
    if (hasFormula) this.#noteFormula(value === '0');
    while (this.#cells.length < this.#column - 1) this.#cells.push(emptyCell);
    this.#cells.push(hasFormula ? { ...cell, isFormula: true } : cell);
  }

  /** A row is one of totals if a cell of it does nothing but sum up its own column above it. */
  #noteFormula(isZero: boolean): void {
    this.formulas.all += 1;
    if (isZero) this.formulas.zeros += 1;
    const summed = rangeOf(/^[=+]?(?:SUM\(|SUBTOTAL\(\d+, ?)([^)]*)\)$/i.exec(this.#formula ?? '')?.[1]);
    if (summed?.left === this.#column && summed.right === this.#column && summed.bottom < this.#row.number)
      this.layout.totalsRows.add(this.#row.number);
  }
}

export function spendText(workbook: Workbook, characters: number): void {
  workbook.textLeft -= characters;
  if (workbook.textLeft < 0) throw tooLargeUnpacked();
}
