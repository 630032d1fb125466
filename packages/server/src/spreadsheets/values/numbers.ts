import type { FieldKind } from '@ambit/permissions';
import type { Answers } from '../contract.ts';
import { narrow } from '../notation.ts';
import type { Custom } from './custom.ts';

type Mark = NonNullable<Answers['decimals']>;

export function isNumeric(kind: FieldKind | undefined): boolean {
  return kind === 'integer' || kind === 'bigint' || kind === 'numeric' || kind === 'float';
}

/** Thousands come in threes, or in India in twos before the last three. */
function spelling(decimal: string, group: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?:[${group} '’]\\d{3})+|[1-9]\\d?(?:[${group}]\\d\\d)+[${group}]\\d{3}`;
  return new RegExp(`^(\\d*|${grouped})(?:[${decimal}](\\d*))?(?:e([+-]?\\d{1,3}))?$`, 'i');
}

const spellings: [Mark, RegExp][] = [
  ['point', spelling('.', ',')],
  ['comma', spelling(',', '.')],
];

const currency = /(?:[A-Z]{1,2}(?=\$))?\p{Sc}|\b(?:USD|EUR|GBP|CHF|CAD|AUD|JPY|SEK|NOK|DKK|PLN)\b/u;

export const decimals: Custom<Mark> = {
  about: 'decimals',
  noun: 'a number',
  example: '1234.50',
  names: { point: 'with a decimal point', comma: 'with a decimal comma' },
  readings(text) {
    if (text.length > 2100) return [];
    const bare = narrow(text).replace(currency, '').replace(/\s+/g, ' ').replace(/[−–]/, '-').trim();
    const negative = /^-(.*)$|^(.*)-$|^\((.*)\)$/.exec(bare)?.slice(1).join('');
    const digits = (negative ?? bare.replace(/^\+/, '')).trim();
    return spellings.flatMap(([mark, pattern]): [Mark, string][] => {
      const [, whole = '', fraction = '', exponent = '0'] = pattern.exec(digits) ?? [];
      if (!whole && !fraction) return [];
      return [
        [mark, plainNumber(negative !== undefined, whole.replace(/\D/g, ''), fraction, Number(exponent))],
      ];
    });
  },
};

/** One spelling for each number, with every digit kept. */
function plainNumber(negative: boolean, whole: string, fraction: string, exponent: number): string {
  const point = whole.length + exponent;
  const digits = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(point, 0)).replace(/^0+/, '') || '0';
  const after = digits.slice(Math.max(point, 0)).replace(/0+$/, '');
  const number = after ? `${before}.${after}` : before;
  return negative && number !== '0' ? `-${number}` : number;
}

/** Whether its exponent reaches past its digits, as when a spreadsheet shows 123456789012 as 1.23457E+11. */
export function isShortened(text: string): boolean {
  const [, fraction = '', exponent] = /^[+-]?\d(?:[.,](\d+))?e\+?(\d+)$/i.exec(text) ?? [];
  return Number(exponent) > fraction.length;
}

/** Only the forms that programs give a long number. Text such as 12E3 may well be a code. */
export function isShortenedCode(text: string): boolean {
  return /e\+\d\d|[.,]\d+e\d\d/i.test(text) && isShortened(text);
}

/** Reads a number as a program spells it. */
export function canonicalNumber(text: string): string | undefined {
  return new Map(decimals.readings(text)).get('point');
}
