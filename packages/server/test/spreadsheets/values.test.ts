import type { FieldKind } from '@ambit/permissions';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Answers } from '../../src/spreadsheets/contract.ts';
import { defuseFormula, joinList, restoreFormula, splitList } from '../../src/spreadsheets/notation.ts';
import { type Cell, jsonCell } from '../../src/spreadsheets/read/line.ts';
import { ValueReader } from '../../src/spreadsheets/values/value-reader.ts';

/** Reads the first text of a column. */
function read(kind: FieldKind, texts: string | string[], answers: Answers = {}) {
  const column = [texts].flat();
  const reader = new ValueReader((wanted) => (wanted(kind) ? column : []), answers);
  return reader.read({ kind, array: false, enumValues: ['open', 'in_progress'] }, { text: column[0] });
}

const spellings: [FieldKind, unknown, string[]][] = [
  [
    'numeric',
    '1234.5',
    [
      '1234.50',
      '1234,5',
      '1,234.50',
      '1.234,50',
      '1 234,50',
      '1\u202f234,50 €',
      "1'234.50",
      '$1,234.50',
      'EUR 1234,50',
      '+1234.5',
      '1.23450E+03',
      '１２３４．５０',
    ],
  ],
  ['numeric', '-0.5', ['-.5', '−0,5', '(0.50)', '-$0.50', '0.5-', '-5e-1']],
  ['numeric', '0.125', ['0,125', '0.125']],
  ['numeric', '12345678901234567890.123456789', ['12345678901234567890.123456789']],
  ['integer', 1234567, ['1234567', '1,234,567', '1.234.567', '12,34,567', '1234567.0', '01234567']],
  ['bigint', '9007199254740993', ['9007199254740993']],
  ['float', 1.5e21, ['1.5e+21', '1,5E21']],
  ['boolean', true, ['yes', 'Y', 'TRUE', '1', 'x', 'WAHR', 'oui']],
  ['boolean', false, ['No', 'n', 'false', '0', 'FALSCH']],
  ['enum', 'in_progress', ['in_progress', 'In progress', 'IN-PROGRESS']],
  [
    'date',
    '2026-03-31',
    [
      '2026-03-31',
      '2026/3/31',
      '20260331',
      '31/03/2026',
      '3/31/2026',
      '31.03.2026',
      '3/31/26',
      '31-Mar-26',
      '31 March 2026',
      'March 31st, 2026',
      'Tuesday, March 31, 2026',
      '31. März 2026',
      '31 de marzo de 2026',
      '２０２６年3月31日',
      '2026-03-31 00:00:00',
      '2026-03-31T00:00:00.000Z',
    ],
  ],
  ['date', '2026-04-04', ['04/04/2026']],
  ['time', '14:30:00', ['14:30', '14:30:00', '2:30 PM', '2:30pm']],
  ['time', '00:00:00', ['12 a.m.']],
  [
    'timestamp',
    '2026-03-31T14:30:00Z',
    ['2026-03-31 14:30', '3/31/2026 2:30:00 PM', '2026-03-31T14:30:00.000'],
  ],
  [
    'timestamptz',
    '2026-03-31T14:30:00.123456Z',
    ['2026-03-31 16:30:00.123456+02', '2026-03-31T09:00:00,123456-05:30'],
  ],
  [
    'timestamptz',
    '2026-03-31T14:30:00Z',
    ['Tue, 31 Mar 2026 14:30:00 GMT', 'March 31, 2026 at 3:30 PM UTC+1'],
  ],
  ['json', { a: [1] }, ['{"a": [1]}']],
];

test.each(spellings)('%s %s is read from each spelling', (kind, value, texts) => {
  expect(texts.map((text) => read(kind, text))).toEqual(texts.map(() => value));
});

test.each<[FieldKind, string[], string, Answers, unknown]>([
  [
    'date',
    ['03/04/2026'],
    '"03/04/2026" could be 2026-04-03 or 2026-03-04.',
    { dates: 'month-first' },
    '2026-03-04',
  ],
  ['date', ['03.04.2026', '2026-01-31'], 'could be', { dates: 'day-first' }, '2026-04-03'],
  ['date', ['03/04/2026', '25/12/2026', '12/25/2026'], 'could be', { dates: 'day-first' }, '2026-04-03'],
  ['date', ['26/03/31'], 'could be 2031-03-26 or 2026-03-31', { dates: 'year-first' }, '2026-03-31'],
  ['numeric', ['1,234', '12'], '"1,234" could be 1234 or 1.234.', { decimals: 'comma' }, '1.234'],
  ['integer', ['1.000'], 'could be 1 or 1000', { decimals: 'comma' }, 1000],
  [
    'timestamptz',
    ['2026-07-01 12:00'],
    'which time zone',
    { timeZone: 'Europe/Paris' },
    '2026-07-01T10:00:00Z',
  ],
  [
    'timestamptz',
    ['2026-01-01'],
    'which time zone',
    { timeZone: 'America/St_Johns' },
    '2026-01-01T03:30:00Z',
  ],
])('%s %j is asked about', (kind, texts, message, answers, value) => {
  expect(() => read(kind, texts)).toThrow(
    expect.objectContaining({
      question: expect.objectContaining({
        about: Object.keys(answers)[0],
        text: expect.stringContaining(message),
      }),
    }),
  );
  expect(read(kind, texts, answers)).toEqual(value);
});

test('the rest of the file settles a doubt, and a note says how', () => {
  expect(read('numeric', ['1.234', '12,50'])).toBe('1234');
  expect(read('numeric', ['1.234', '12.50'])).toBe('1.234');
  const reader = new ValueReader(() => ['03/04/2026', '12/25/2026'], {});
  expect(reader.read({ kind: 'date', array: false }, { text: '03/04/2026' })).toBe('2026-03-04');
  expect([...reader.notes]).toEqual([
    'Where a date could be read in two ways, it was read with the month first, like "12/25/2026".',
  ]);
});

test.each<[FieldKind, string, string, Answers?]>([
  ['date', '2026-02-30', 'is not a date'],
  ['date', '46112', 'count of days'],
  ['date', 'March 2026', 'is not a date'],
  ['date', '1 jui 2026', 'is not a date'],
  ['date', '12/25/2026', 'is not a date with the day first', { dates: 'day-first' }],
  ['date', '2026-03-31 14:30', 'has a time of day'],
  ['time', '25:00', 'is not a time'],
  ['timestamptz', '2026-03-29 02:30', 'skipped', { timeZone: 'Europe/Paris' }],
  ['timestamptz', '2026-10-25 02:30', 'twice', { timeZone: 'Europe/Paris' }],
  ['numeric', '1,23,4', 'is not a number'],
  ['numeric', '12%', 'is not a number'],
  ['numeric', '-', 'is not a number'],
  ['bigint', '1.23457E+11', 'may have lost digits'],
  ...['4.00638e+12', '4.00638E+012', '4,00638E12', '-4E+12'].map((text) => [
    'text',
    text,
    'may have lost digits',
  ]),
  ['boolean', 'maybe', 'neither yes nor no'],
  ['enum', 'shut', 'is not one of: open, in_progress'],
  ['json', '{a: 1}', 'not valid JSON'],
])('%s "%s" is refused', (kind, text, message, answers) => {
  expect(() => read(kind, text, answers)).toThrow(message);
});

test('a stored number is read as a spreadsheet shows it, unless it is too long to have been kept whole', () => {
  const stored = (kind: FieldKind, cell: Cell) =>
    new ValueReader(() => [], {}).read({ kind, array: false }, cell);
  const sum = { text: String(0.1 + 0.2), type: 'number' } as const;
  expect([stored('numeric', sum), stored('text', sum), stored('float', sum)]).toEqual([
    '0.3',
    '0.3',
    0.1 + 0.2,
  ]);
  expect(() => stored('text', { text: '4111111111111110', type: 'number' })).toThrow('Store it as text');
  expect(() => stored('bigint', { text: String(2 ** 53), type: 'number' })).toThrow('Store it as text');
  // A JSON file, unlike a workbook, holds every digit that was written.
  expect(stored('bigint', jsonCell('9007199254740993'))).toBe('9007199254740993');
});

const awkward = fc.string({ unit: fc.constantFrom(...`'=+-@"; []\t\nab`), maxLength: 6 });

test('text that is defused never starts like a formula, and is restored', () => {
  const holds = (text: string) => {
    expect(defuseFormula(text)).not.toMatch(/^\s*[=+\-@]|^[\t\r]/);
    expect(restoreFormula(defuseFormula(text))).toBe(text);
  };
  fc.assert(fc.property(awkward, holds), { seed: 1, numRuns: 1000 });
});

test('a list of labels is split as it was joined', () => {
  const labels = fc.array(awkward.map((text) => text.trim()).filter(Boolean), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(labels, (items) => void expect(splitList(joinList(items))).toEqual(items)),
    { seed: 1, numRuns: 500 },
  );
});
