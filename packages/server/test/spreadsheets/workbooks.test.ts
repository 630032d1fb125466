import * as pg from 'drizzle-orm/pg-core';
import { describe, expect, test } from 'vitest';
import type { ImportOptions } from '../../src/spreadsheets/contract.ts';
import { openTablesOf } from './open-tables.ts';
import { errorsOf, row, workbook } from './support.ts';

const suppliers = pg.pgTable('suppliers', { id: pg.serial().primaryKey(), name: pg.text().notNull() });
const items = pg.pgTable('items', {
  id: pg.serial().primaryKey(),
  name: pg.text().notNull(),
  code: pg.text(),
  city: pg.text(),
  qty: pg.integer(),
  price: pg.numeric({ precision: 12, scale: 2 }),
  rate: pg.numeric({ precision: 7, scale: 4 }),
  weight: pg.doublePrecision(),
  bought: pg.date(),
  seen: pg.timestamp(),
  opens: pg.time(),
  took: pg.interval(),
  active: pg.boolean(),
  supplier: pg.integer().references(() => suppliers.id),
});
const { client, imported } = await openTablesOf(
  `create table suppliers (id serial primary key, name text not null);
  insert into suppliers values (1, 'Acme'), (2, '00042'), (1234, 'Zenith');
  create table items (id serial primary key, name text not null, code text, city text, qty int, price numeric(12, 2),
    rate numeric(7, 4), weight float8, bought date, seen timestamp, opens time, took interval, active bool,
    supplier int references suppliers)`,
  { item: [items, { label: items.name }], supplier: [suppliers, { label: suppliers.name }] },
);

type Edits = Record<string, [before: string, after: string]>;

/** A workbook with one replacement in each of the files whose paths end so. */
const edited = (sheets: Record<string, string>, edits: Edits = {}, more = {}) =>
  workbook(
    sheets,
    (path, xml) =>
      Object.entries(edits).reduce(
        (text, [end, [before, after]]) => (path.endsWith(end) ? text.replace(before, () => after) : text),
        xml,
      ),
    more,
  );

/** Gives style 3 this format: a code, or the number of a built-in one. */
const formatted = (format: string | number): Edits => ({
  'styles.xml':
    typeof format === 'number'
      ? ['<xf numFmtId="164"', `<xf numFmtId="${format}"`]
      : ['yyyy\\-mm\\-dd"', `${format.replaceAll('"', '&quot;').replaceAll('<', '&lt;')}"`],
});
const afterData = (xml: string): Edits => ({ 'sheet1.xml': ['</sheetData>', `</sheetData>${xml}`] });
const merged = (...ranges: string[]) =>
  afterData(`<mergeCells>${ranges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>`);
const setting = (xml: string): Edits => ({ 'workbook.xml': ['<bookViews>', `${xml}<bookViews>`] });
const number = (value: number | string) => `<c s="3"><v>${value}</v></c>`;
const plain = (value: number) => `<c><v>${value}</v></c>`;
const formula = (text: string, value: number | string, style = 0) =>
  `<c s="${style}"><f>${text}</f><v>${value}</v></c>`;

async function preview(file: Buffer | string | Promise<Buffer>, options: ImportOptions = {}) {
  const report = await imported('item', await file, { dryRun: true, ...options });
  return { ...report, values: report.rows.map(({ values }) => values), errors: errorsOf(report) };
}
const oneCell = (field: string, cell: string, edits: Edits, options?: ImportOptions) =>
  preview(edited({ Sheet1: row('Name', field) + row('a', cell) }, edits), options);
const namesIn = ({ values }) => values.map(({ name }) => name);

describe('a number format', () => {
  test.each<[field: string, format: string | number, stored: number | string, value: unknown, note?: string]>(
    [
      ['code', '00000', 1234, '01234', '"01234" for 1234'],
      ['code', '0#" "##" "##" "##" "##', 612345678, '06 12 34 56 78', 'as its number format shows it'],
      ['code', '0.00', 1.1, '1.10', '"1.10"'],
      ['code', '[<=9999999]###-####;(###) ###-####', 2125550123, '(212) 555-0123', '(212)'],
      ['code', 9, 0.12, '12%', '12%'],
      ['code', 'd-mmm', 46112, '31-Mar', '31-Mar'],
      ['code', 14, 46112, '2026-03-31'],
      ['code', '# ?/?', 0.5, '1/2', '1/2'],
      ['code', 'General', 4006381333931, '4006381333931'],
      ['code', 11, 4006381333931, '4006381333931'],
      ['code', ';;;', 12, '12'],
      ['qty', '00000', 1234, 1234],
      ['qty', '0 "pieces"', 5, 5],
      ['qty', '0', 2.5, 3, 'as shown'],
      ['qty', '#,##0,"k"', 1234567, 1234567, 'read in full: "1,235k" is stored as 1234567'],
      ['price', 44, -1234.5, '-1234.5'],
      ['price', '#,##0.00 [$€-407]', 1.005, '1.01', 'as shown'],
      ['price', 'General', 0.10000000000002274, '0.1'],
      ['rate', '0.0%', 0.125, '0.125', 'read as fractions: "12.5%" is stored as 0.125'],
      [
        'rate',
        '0%',
        0.075,
        '0.075',
        'with the decimals that their cells hide, such as 0.075, which is shown as "8%"',
      ],
      ['rate', '0.00%', 1 / 3, '0.3333', 'as shown'],
      ['weight', '0.00', 48.8566, 48.8566, 'with the decimals that their cells hide'],
      ['weight', '0.00E+00', 1.2345e-7, 1.2345e-7],
      ['active', '"Yes";;"No"', 1, true],
      ['bought', 'dd.mm.yyyy', 46112.75, '2026-03-31', 'without a time of day'],
      ['bought', 31, 46112, '2026-03-31'],
      ['bought', 14, 1, '1900-01-01'],
      ['bought', 14, 61, '1900-03-01'],
      ['seen', 22, '46112.6041666666', '2026-03-31T14:30:00Z'],
      ['seen', 22, '46112.9999999999', '2026-04-01T00:00:00Z'],
      ['opens', 'h:mm AM/PM', 0.604166666666667, '14:30:00'],
      ['opens', 'h:mm', 46112.5, '12:00:00', 'without whole days'],
      ['took', 46, 1.520833333333333, '36:30:00'],
      ['took', 'mm:ss.0', 90.5 / 86400, '00:01:30.500'],
      ['took', '0 "days"', 5, '5 days', '5 days'],
      ['supplier', '00000', 42, 2],
      ['supplier', '#,##0', 1234, 1234],
    ],
  )('%s as %s, holding %s', async (field, format, stored, value, note) => {
    const { values, errors, notes } = await oneCell(field, number(stored), formatted(format));
    expect(errors).toEqual([]);
    expect(values[0][field]).toEqual(value);
    if (note) expect(notes.join()).toContain(note);
    else expect(notes).toEqual([]);
  });

  test.each([
    ['price', 'General', 1.234, 'Must have at most 2 decimal places.'],
    ['qty', 14, 12, '"1900-01-12" is not a number.'],
    ['bought', 14, 60, 'a date that does not exist'],
    ['bought', 22, 46112.5, 'has a time of day'],
    ['code', '0', 4111111111111110, 'Store it as text'],
  ])('%s as %s, holding %s, is an error', async (field, format, stored, message) => {
    expect((await oneCell(field, number(stored), formatted(format))).errors).toEqual([
      expect.stringContaining(message),
    ]);
  });

  test('a text and a truth value are as shown too', async () => {
    const text = '<c s="3" t="inlineStr"><is><t>17</t></is></c>';
    expect((await oneCell('code', text, formatted('"SKU-"@'))).values[0].code).toBe('SKU-17');
    expect((await oneCell('code', '<c t="b"><v>1</v></c>', {})).values[0].code).toBe('TRUE');
  });

  test('the 1904 system moves dates, and neither times nor durations', async () => {
    const from1904 = async (field: string, format: string, stored: number) =>
      (
        await oneCell(field, number(stored), {
          ...formatted(format),
          ...setting('<workbookPr date1904="1"/>'),
        })
      ).values[0][field];
    expect(await from1904('bought', 'd/m/yy', 0)).toBe('1904-01-01');
    expect(await from1904('code', 'd mmm yyyy', 44650)).toBe('31 Mar 2026');
    expect(await from1904('opens', 'h:mm', 0.5)).toBe('12:00:00');
    expect(await from1904('took', '[h]:mm', -1.5)).toBe('-36:00:00');
  });

  test('rounding can be chosen, and never changes a value that is merely shown rounded', async () => {
    const chosen = await oneCell('rate', number(0.075), formatted('0%'), { rounding: 'shown' });
    expect([chosen.values[0].rate, chosen.assumptions]).toEqual(['0.08', ['rounding']]);
    const result = formula('1/8', 0.125, 3);
    expect((await oneCell('rate', result, formatted('0.0'), { rounding: 'stored' })).values[0].rate).toBe(
      '0.125',
    );
    await client`insert into items (id, name, rate, code) values (900, 'a', 0.075, '1234')`;
    const again = (field: string, cell: string, format: string) =>
      preview(edited({ Sheet1: row('ID', field) + row(plain(900), cell) }, formatted(format)), {
        rounding: 'shown',
      });
    expect((await again('rate', number(0.075), '0%')).counts.unchanged).toBe(1);
    expect((await again('code', number(1234), '00000')).rows[0].changes).toMatchObject([{ to: '01234' }]);
  });
});

describe('a formula', () => {
  test('gives its result as shown', async () => {
    const results = [
      formula('19.99*1.19', '23.788099999999996', 3),
      formula('0.1+0.2', '0.30000000000000004', 3),
      formula('1000.1-1000', '0.10000000000002274', 3),
    ];
    const rows = row('Name', 'Price') + results.map((cell) => row('money', cell)).join('');
    const report = await imported('item', await edited({ Sheet1: rows }, formatted('0.00')));
    const stored = await client`select price from items where name = 'money' order by id`;
    expect(stored.map(({ price }) => price)).toEqual(['23.79', '0.30', '0.10']);
    expect(report.notes).toEqual([expect.stringContaining('23.7881, which is shown as "23.79"')]);
  });

  test('that was never worked out is an error, and one that may be stale is noted', async () => {
    const onOpening = setting('<calcPr fullCalcOnLoad="1"/>');
    const unsaved = [expect.stringContaining('a formula with no saved result')];
    expect((await oneCell('qty', formula('1+1', 0), onOpening)).errors).toEqual(unsaved);
    expect((await oneCell('code', '<c t="str"><f>A1</f></c>', {})).errors).toEqual(unsaved);
    expect((await oneCell('qty', formula('1-1', 0), {})).values[0].qty).toBe(0);
    expect((await oneCell('qty', formula('1+1', 2), onOpening)).values[0].qty).toBe(2);
    const manual = await oneCell('qty', formula('1+1', 2), setting('<calcPr calcMode="manual"/>'));
    expect(manual.notes).toEqual([expect.stringContaining('as last calculated')]);
  });
});

describe('text', () => {
  test.each(['a_x000D_\r\nb', 'a_x000D_\nb', 'a&#13;&#10;b', 'a\r\nb'])(
    '%j has one line break',
    async (text) => {
      expect((await oneCell('code', text, {})).values[0].code).toBe('a\nb');
    },
  );

  test('a code that a spreadsheet has shortened is an error, and one that merely has an E is not', async () => {
    const { errors, values } = await preview('Name;Code\na;4.00638E+12\nb;4,00638E+12\nc;12E3\nd;1.5E+01');
    expect(errors).toEqual(
      [2, 3].map((line) => expect.stringMatching(`^${line} Code: A spreadsheet has shortened`)),
    );
    expect(values.slice(2).map(({ code }) => code)).toEqual(['12E3', '1.5E+01']);
  });
});

describe('merged cells', () => {
  const header = row('Name', 'Supplier', 'City');

  test('give their value to each row that they span, whatever they cover up', async () => {
    const rows = header + row('a', 'Acme', 'Lyon') + row('b') + row('c', 'Zenith') + row('d');
    const { values, notes } = await preview(edited({ Sheet1: rows }, merged('C2:C4', 'B2:B4')));
    const filled = ['a', 'b', 'c'].map((name) => ({ name, supplier: 1, city: 'Lyon' }));
    expect(values).toEqual([...filled, { name: 'd' }]);
    expect(notes).toEqual(['Rows 3 and 4: a merged cell that begins further up gave its value here too.']);
  });

  test('make one record of a tall row, and none of a title or of the lower half of a header', async () => {
    const rows =
      row('Stock') + row('Name', 'Qty', 'City') + row('', 'pieces') + row('a', plain(1)) + row('covered');
    const { values, notes } = await preview(
      edited({ Sheet1: rows }, merged('A1:C1', 'A2:A3', 'A4:A5', 'B4:C5')),
    );
    expect(values).toEqual([{ name: 'a', qty: 1 }]);
    expect(notes.slice(1)).toEqual([
      'Row 3: merged with the header, so left out.',
      'Row 4: a cell that is merged across columns was read in the first of them only.',
    ]);
  });

  test('count towards the limits', async () => {
    const rows = header + row('a', 'Acme', 'x'.repeat(30_000)) + row('b').repeat(1000);
    await expect(preview(edited({ Sheet1: rows }, merged('C2:XFD1048576')))).rejects.toThrow(
      '20 MB may be text',
    );
  });
});

describe('totals', () => {
  const data = row('Name', 'Qty') + row('a', plain(1)) + row('b', plain(2));

  test("a table's totals row is left out, with a note, unless it is asked for", async () => {
    const file = edited(
      { Sheet1: data + row('Average', formula('SUBTOTAL(101,[Qty])', 2)) },
      {},
      {
        'xl/worksheets/_rels/sheet1.xml.rels':
          '<Relationships><Relationship Id="a" Type="relationships/table" Target="../tables/table1.xml"/></Relationships>',
        'xl/tables/table1.xml': '<table ref="A1:B4" totalsRowCount="1"><autoFilter ref="A1:B3"/></table>',
      },
    );
    const report = await preview(file);
    expect(namesIn(report)).toEqual(['a', 'b']);
    expect(report).toMatchObject({ notes: ['Row 4: totals, so left out.'], assumptions: ['totals'] });
    expect(namesIn(await preview(file, { totals: 'import' }))).toEqual(['a', 'b', 'Average']);
  });

  test('so is a row that sums up its own column, but not one with a running total', async () => {
    const rows = data + row('North', formula('SUM(B2:B3)', 3)) + row('c', formula('SUM(C$2:C5)', 7));
    expect(namesIn(await preview(edited({ Sheet1: rows })))).toEqual(['a', 'b', 'c']);
  });

  test('a last row that is called a total is left out only if it adds up', async () => {
    expect(namesIn(await preview('Name;Price\na;1,50\nb;2,25\nSumme:;3,75'))).toEqual(['a', 'b']);
    expect(namesIn(await preview('Qty,Name\n1,Shell\n2,BP\n3,Total'))).toEqual(['Shell', 'BP', 'Total']);
    const firm = 'Name,Qty\nShell,1\nBP,2\nTotal,7';
    const report = await preview(firm);
    expect([namesIn(report).at(-1), report.notes]).toEqual([
      'Total',
      ['Row 4: perhaps totals, but imported.'],
    ]);
    expect(namesIn(await preview(firm, { totals: 'skip' }))).toEqual(['Shell', 'BP']);
  });
});

describe('what is out of sight', () => {
  const sheet = (name: string) => row('Name', 'Qty') + row(name, plain(1));
  const hidden = (state: string): Edits => ({
    'workbook.xml': ['name="Old"', `name="Old" state="${state}"`],
  });

  test('a chart sheet is passed over', async () => {
    const asChart: Edits = { 'workbook.xml.rels': ['/worksheet"', '/chartsheet"'] };
    const report = await preview(edited({ Chart: sheet('chart'), Data: sheet('a') }, asChart));
    expect([namesIn(report), report.notes]).toEqual([['a'], []]);
  });

  test.each(['hidden', 'veryHidden'])('a sheet that is %s is read only by name', async (state) => {
    const file = edited({ Old: sheet('old'), New: sheet('new') }, hidden(state));
    const report = await preview(file);
    expect([namesIn(report), report.notes]).toEqual([
      ['new'],
      [expect.stringContaining('1 of the others is hidden')],
    ]);
    expect(namesIn(await preview(file, { sheet: 'Old' }))).toEqual(['old']);
    const { questions } = await preview(edited({ Old: sheet('old'), Cover: row('Read me') }, hidden(state)));
    expect(questions[0].answers.map(({ label }) => label)).toEqual(['Old (hidden)', 'Cover']);
  });

  test('hidden rows and columns are read, with a note, and the rows can be left out', async () => {
    const rows = sheet('a') + row('b').replace('<row>', '<row hidden="1">');
    const columns = '<cols><col min="2" max="16384" hidden="1"/></cols><sheetData>';
    const file = edited({ Sheet1: rows }, { 'sheet1.xml': ['<sheetData>', columns] });
    expect(await preview(file)).toMatchObject({
      values: [{ name: 'a', qty: 1 }, { name: 'b' }],
      notes: [
        'Row 3: hidden or filtered out, but imported.',
        'Hidden columns were read like the others: "Qty".',
      ],
    });
    expect(namesIn(await preview(file, { hiddenRows: 'skip' }))).toEqual(['a']);
  });
});

test.each<[string, string, Edits, unknown]>([
  ['a style that is missing', '<c s="99"><v>7</v></c>', {}, '7'],
  ['an inline text in a value', '<c t="inlineStr"><v>x</v></c>', {}, 'x'],
  ['an inline text after a value', '<c t="inlineStr"><v>0</v><is><t>x</t></is></c>', {}, 'x'],
  ['an inline text before a value', '<c t="inlineStr"><is><t>x</t></is><v>0</v></c>', {}, 'x'],
  ['a time that is spelt out', '<c t="d"><v>14:30:00</v></c>', {}, '14:30:00'],
  ['an address in lower case', '<c r="b2"><v> 7 </v></c>', {}, '7'],
  [
    'a path in other letters',
    'x',
    { 'workbook.xml.rels': ['worksheets/sheet1', '../XL/Worksheets/Sheet1'] },
    'x',
  ],
  [
    'a tab for a macro',
    'x',
    { 'workbook.xml': ['</sheets>', '<sheet name="Module" r:id=""/></sheets>'] },
    'x',
  ],
])('as other programs write it: %s', async (_, cell, edits, code) => {
  expect((await oneCell('code', cell, edits)).values[0].code).toBe(code);
});
