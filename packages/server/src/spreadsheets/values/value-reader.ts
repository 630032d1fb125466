import type { FieldDescription, FieldKind } from '@ambit/permissions';
import type { Answers } from '../contract.ts';
import { fold, parseJson, splitList } from '../notation.ts';
import type { Cell } from '../read/line.ts';
import { quote, Unreadable } from '../unreadable.ts';
import { customReader } from './custom.ts';
import { dates, hasShortYear } from './dates.ts';
import { clockIn, inUtc, splitMoment } from './moments.ts';
import { canonicalNumber, decimals, isNumeric, isShortened } from './numbers.ts';

export type ValueType = Pick<FieldDescription, 'kind' | 'array' | 'enumValues'> & {
  /** The column's heading says that its times are in UTC. */
  inUtc?: boolean;
};

const yes = 'yes y true t 1 x ✓ ✔ on ja wahr oui vrai si sí verdadero vero sim waar'.split(' ');
const no = 'no n false f 0 off nein falsch non faux falso não nee onwaar'.split(' ');

/** Turns cells into the values that a form would send. Whether those are allowed is for the write to say. */
export class ValueReader {
  readonly notes = new Set<string>();
  readonly #number: (text: string) => string;
  readonly #day: (text: string) => string;
  readonly #clock: ((reading: string) => string) | undefined;

  /** `textsOf` gives all that people typed in the file's columns of some kinds, as evidence of its style. */
  constructor(textsOf: (wanted: (kind: FieldKind) => boolean) => string[], answers: Answers) {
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
        return readEnum(type.enumValues ?? [], text);
      case 'json':
        return readJson(cell);
      case 'uuid':
        return text.toLowerCase();
      case 'time':
        return readTime(text);
      case 'date':
      case 'timestamp':
      case 'timestamptz':
        return this.#moment(type, cell);
      default:
        return isNumeric(type.kind) ? this.#numeric(type, cell) : shownText(cell);
    }
  }

  #list(element: ValueType, { text }: Cell): unknown[] {
    const array = parseJson(text);
    if (Array.isArray(array) && ['text', 'json'].includes(element.kind)) return array;
    return splitList(text).map((item) =>
      this.read(element, { text: item, ...(Array.isArray(array) && { type: 'json' }) }),
    );
  }

  #numeric({ kind }: ValueType, cell: Cell): string | number {
    const text = kind === 'float' ? cell.text : shownText(cell);
    if (kind !== 'float' && !cell.type && isShortened(text)) {
      throw new Unreadable(
        `A spreadsheet has shortened ${quote(text)}, and may have lost digits. Write it in full.`,
      );
    }
    const number = (cell.type ? canonicalNumber(text) : undefined) ?? this.#number(text);
    return kind === 'float' || (kind === 'integer' && /^-?\d{1,15}$/.test(number)) ? Number(number) : number;
  }

  #moment({ kind, inUtc: saysUtc }: ValueType, { text }: Cell): string {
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

/** A spreadsheet shows 15 digits, and the rest is what binary arithmetic left behind. */
function shownText({ text, type, json }: Cell): string {
  if (type !== 'number' && typeof json !== 'number') return text;
  if (Math.abs(Number(text)) < 1e15) return String(Number(Number(text).toPrecision(15)));
  throw new Unreadable(`${quote(text)} is stored as a number, which may have lost digits. Store it as text.`);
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
  const value = cell.type === 'json' ? cell.json : parseJson(cell.text);
  if (value === undefined) throw new Unreadable(`${quote(cell.text)} is not valid JSON.`);
  return value;
}

function readTime(text: string): string {
  const { day, time, offset } = splitMoment(text);
  if (time && !day && !offset) return time;
  throw new Unreadable(`${quote(text)} is not a time, such as 14:30.`);
}
