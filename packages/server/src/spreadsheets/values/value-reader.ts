import { exactJson, type FieldDescription, type FieldKind } from '@ambit/permissions';
import type { Answers, Assumptions } from '../contract.ts';
import { fold, jsonParts, parseJson, splitList } from '../notation.ts';
import { type Cell, jsonCell } from '../read/line.ts';
import { shownText } from '../read/number-format.ts';
import { quote, Unreadable } from '../unreadable.ts';
import { customReader } from './custom.ts';
import { dates, hasShortYear } from './dates.ts';
import { clockIn, inUtc, splitMoment } from './moments.ts';
import { canonicalNumber, decimals, isNumeric, isShortened, isShortenedCode } from './numbers.ts';
import { decimalsOf, ShownValues, significant } from './shown-values.ts';

export type ValueType = Pick<FieldDescription, 'kind' | 'array' | 'enumValues' | 'scale'> & {
  /** The column's heading says that its times are in UTC. */
  inUtc?: boolean;
};

const yes = 'yes y true t 1 x ✓ ✔ on ja wahr oui vrai si sí verdadero vero sim waar'.split(' ');
const no = 'no n false f 0 off nein falsch non faux falso não nee onwaar'.split(' ');

/** Turns cells into the values that a form would send. Whether those are allowed is for the write to say. */
export class ValueReader {
  readonly notes = new Set<string>();
  readonly shown: ShownValues;
  readonly #number: (text: string) => string;
  readonly #day: (text: string) => string;
  readonly #clock: ((reading: string) => string) | undefined;

  /** `textsOf` gives all that people typed in the file's columns of some kinds, as evidence of its style. */
  constructor(textsOf: (wanted: (kind: FieldKind) => boolean) => string[], answers: Answers & Assumptions) {
    this.shown = new ShownValues(this.notes, answers.rounding);
    const days = textsOf((kind) => /^(date|timestamp)/.test(kind)).map((text) => splitMoment(text).day);
    this.#number = customReader(decimals, new Set(textsOf(isNumeric)), answers.decimals, this.notes);
    this.#day = customReader(dates, new Set(days), answers.dates, this.notes);
    this.#clock = answers.timeZone === undefined ? undefined : clockIn(answers.timeZone);
  }

  read(type: ValueType, cell: Cell): unknown {
    const { text } = cell;
    if (type.array) return this.#list({ ...type, array: false }, cell);
    switch (type.kind) {
      case 'boolean':
        return readBoolean(text);
      case 'enum':
        return readEnum(type.enumValues ?? [], cell.format ? shownText(cell) : text);
      case 'json':
        return readJson(cell);
      case 'uuid':
        return text.toLowerCase();
      case 'time':
        return readTime(this.#shownPart(cell, 'time'));
      case 'date':
      case 'timestamp':
      case 'timestamptz':
        return this.#moment(type, cell);
      case 'literal':
        // Postgres would take the 37:38 of minutes and seconds for hours.
        return cell.type === 'moment' ? this.#shownPart(cell, 'time') : this.#text(cell);
      default:
        return isNumeric(type.kind) ? this.#numeric(type, cell) : this.#text(cell);
    }
  }

  #list(element: ValueType, { text }: Cell): unknown[] {
    const array = parseJson(text);
    if (!Array.isArray(array)) return splitList(text).map((item) => this.read(element, { text: item }));
    return jsonParts(text).map((source) => (source === 'null' ? null : this.read(element, jsonCell(source))));
  }

  #text(cell: Cell): string {
    assertNotShortened(cell);
    return typeof cell.json === 'string' ? cell.json : this.shown.text(cell);
  }

  #numeric({ kind, scale }: ValueType, cell: Cell): string | number {
    const room = { isFloat: kind === 'float', places: kind === 'integer' || kind === 'bigint' ? 0 : scale };
    if (!room.isFloat) assertNotShortened(cell, isShortened);
    if (cell.type === 'moment' || cell.type === 'boolean')
      throw new Unreadable(`${quote(shownText(cell))} is not a number.`);
    // A program that wrote 0.30000000000000004 meant 0.3, if the field has no room for the rest.
    const isResidue = String(cell.json) === cell.source && decimalsOf(cell.text) > (room.places ?? Infinity);
    const text =
      cell.type === 'number' ? this.shown.number(cell, room) : isResidue ? significant(cell.text) : cell.text;
    const number = (cell.type ? canonicalNumber(text) : undefined) ?? this.#number(text);
    return kind === 'float' || (kind === 'integer' && /^-?\d{1,15}$/.test(number)) ? Number(number) : number;
  }

  /** The part of a cell's moment that its format shows, where the field can keep no more. */
  #shownPart({ text, format }: Cell, shows: 'date' | 'time'): string {
    const [day = '', time = '00:00:00'] = text.split('T');
    const part = shows === 'date' ? day : time;
    if (format?.shows !== shows || part === text || !/^\d{4}-/.test(day)) return text;
    const hidden = shows === 'date' ? 'a time of day' : 'whole days';
    this.shown.tell(
      shows,
      `Some ${shows}s were read as shown, without ${hidden} that their cells hide, such as ${part}.`,
    );
    return part;
  }

  #moment({ kind, inUtc: saysUtc }: ValueType, cell: Cell): string {
    const text = kind === 'date' ? this.#shownPart(cell, 'date') : cell.text;
    const { day: written, time = '00:00:00', offset } = splitMoment(text);
    if (/^\d{5}([.,]\d+)?$/.test(text)) {
      throw new Unreadable(
        `${quote(text)} looks like a spreadsheet's count of days. Format its column as dates.`,
      );
    }
    const day = this.#day(written || text);
    if (hasShortYear(written)) this.notes.add('Years of two digits were read as 1950 to 2049.');
    if (kind === 'date') {
      if (time !== '00:00:00')
        throw new Unreadable(`${quote(text)} has a time of day, which this field cannot keep.`);
      return day;
    }
    const reading = `${day}T${time}`;
    if (offset || saysUtc || kind === 'timestamp') return inUtc(reading + (offset ?? ''));
    if (this.#clock) return this.#clock(reading);
    const answers = [{ value: 'UTC', label: 'UTC' }];
    throw new Unreadable(`${quote(text)} does not say which time zone it is in.`, {
      about: 'timeZone',
      answers,
    });
  }
}

export function assertNotShortened({ text, type }: Cell, isShort = isShortenedCode): void {
  if (!type && isShort(text))
    throw new Unreadable(
      `A spreadsheet has shortened ${quote(text)}, and may have lost digits. Write it in full.`,
    );
}

function readBoolean(text: string): boolean {
  const word = text.toLowerCase();
  if (yes.includes(word) || no.includes(word)) return yes.includes(word);
  throw new Unreadable(`${quote(text)} is neither yes nor no.`);
}

function readEnum(values: readonly string[], text: string): string {
  const folded = fold(text.slice(0, 1000));
  const alike = values.includes(text) ? [text] : values.filter((value) => folded && fold(value) === folded);
  if (alike[0] !== undefined && alike.length === 1) return alike[0];
  throw new Unreadable(`${quote(text)} is not one of: ${values.join(', ')}.`);
}

function readJson(cell: Cell): unknown {
  try {
    return exactJson(cell.source ?? cell.text);
  } catch {
    throw new Unreadable(`${quote(cell.text)} is not valid JSON.`);
  }
}

function readTime(text: string): string {
  const { day, time, offset } = splitMoment(text);
  if (time && !day && !offset) return time;
  throw new Unreadable(`${quote(text)} is not a time, such as 14:30.`);
}
