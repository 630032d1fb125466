import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { type Answers, importLimits } from '../../src/spreadsheets/contract.ts';
import { fold } from '../../src/spreadsheets/notation.ts';
import { readTable } from '../../src/spreadsheets/read/read-table.ts';
import { oversizedFiles } from './oversized-files.ts';
import { row, workbook } from './support.ts';

const wanted = {
  title: 'Tickets',
  recognises: (heading: string) => ['title', 'site', 'cost'].includes(fold(heading)),
};
const read = (file: string | Buffer, answers?: Answers) => readTable(Buffer.from(file), wanted, answers);

async function texts(file: string | Buffer, answers?: Answers) {
  const { headings, lines } = await read(file, answers);
  return [headings, ...lines.map(({ cells }) => cells.slice(0, headings.length).map((cell) => cell?.text))];
}

const table = [
  ['Title', 'Site'],
  ['Café “Größe” – 5 €', 'North, upper; left'],
  ['Two\nlines', 'Say "when"'],
];
const written = (delimiter = ',', end = '\n') =>
  table
    .map((cells) =>
      cells.map((cell) => (/[,;"\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(delimiter),
    )
    .join('\n')
    .replaceAll('\n', end);

describe('CSV as people save it', () => {
  test.each<[string, string | Buffer]>([
    ['clean', written()],
    ['a byte-order mark', `\uFEFF${written()}`],
    ['UTF-16', iconv.encode(written('\t', '\r\n'), 'utf-16le', { addBOM: true })],
    ['UTF-16, big end first', iconv.encode(written(), 'utf-16be', { addBOM: true })],
    ['UTF-16 with no mark', iconv.encode(written(), 'utf-16le')],
    ['UTF-32', iconv.encode(written(), 'utf-32le', { addBOM: true })],
    ['Windows-1252', iconv.encode(written(';', '\r\n'), 'windows-1252')],
    ['semicolons', written(';')],
    ['bars', written('|')],
    ['a space after each comma', written(', ')],
    ['spaces on both sides of each comma', written(' , ')],
    ['a declared delimiter', `sep=^\r\n${written('^')}`],
    ['a code fence', `\`\`\`csv\n${written()}\n\`\`\`\n`],
    ['carriage returns alone', written(',', '\r')],
    ['a title', `Tickets, March 2026; "draft"\n\nSite\n${written()}`],
    ['empty rows and columns', `,,\n${written().replace('Site\n', 'Site,,\n,,\n\n \n')},,\n,,\n\x1a`],
    ['a million empty rows', written() + '\n,,'.repeat(1_000_000)],
  ])('%s', async (_, file) => {
    expect(await texts(file)).toEqual(table);
  });

  test('rows are numbered as a spreadsheet numbers them', async () => {
    const { lines, notes } = await read('Report\n\nTitle,Site\n"a\nb",c\n\n,\nd,e');
    expect(lines.map(({ number }) => number)).toEqual([4, 7]);
    expect(notes).toEqual(['The header is row 3. What stands above it was left out.']);
  });

  test('a lone column is not split at the commas of another dialect, and headings are made distinct', async () => {
    expect(await texts('Title;Cost\na, b, c, d;1,5')).toEqual([
      ['Title', 'Cost'],
      ['a, b, c, d', '1,5'],
    ]);
    expect((await read('Title,Title,\na,b,c')).headings).toEqual(['Title', 'Title (B)', 'Column C']);
  });

  test('a long cell is not taken for the columns of another dialect', async () => {
    const long = 'a|'.repeat(10_000);
    expect((await texts(`Title,Site\n${long},b`))[1]).toEqual([long, 'b']);
  });

  test('no character is lost between the steps in which a file is read', async () => {
    const long = '😀é'.repeat(30_000);
    for (const file of [`Title\n${long}`, await workbook({ Sheet1: row('Title') + row(long) })])
      expect((await texts(file))[1]).toEqual([long]);
  });

  test('a row of data is not taken for the header because of one word', async () => {
    expect((await read('Was,Wo,Wann\nx,Cost,y')).headings).toEqual(['Was', 'Wo', 'Wann']);
  });

  test.each([
    ['windows-1251', 'Принтер'],
    ['windows-1250', 'Piła'],
    ['macintosh', 'Café'],
    ['cp850', 'Tür'],
    ['shift_jis', '東京都'],
  ])('%s is asked about, and then read', async (encoding, word) => {
    const file = iconv.encode(`Title\n${word}`, encoding);
    const { question } = await read(file).catch((error) => error);
    expect(question.answers).toContainEqual({ value: encoding, label: expect.stringContaining(word) });
    expect(await texts(file, { encoding })).toEqual([['Title'], [word]]);
  });

  test.each<[string | Buffer, string]>([
    ['', 'The file is empty.'],
    ['Title,Site\n', 'no rows under it'],
    ['Title\na\n\n"b\nc', 'A quotation mark in row 4 is never closed'],
    [Buffer.from('efbbbf5469746c650ae9', 'hex'), 'Line 2 is not valid utf-8'],
    [Buffer.from('89504e470d0a1a0a0000000d49484452'.padEnd(200, '7f'), 'hex'), 'binary data'],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old XLS workbook'],
    ['<html><table>', 'a web page'],
    [Buffer.concat([Buffer.from('Title\nGröße\nb'), Buffer.of(0xff)]), 'Line 3 is not valid utf-8'],
    ['{"rows": []}', 'an array of objects'],
    ['[{"title": "a"},]', 'a comma too many'],
    [`[{"title":${'['.repeat(100_000)}${']'.repeat(100_000)}}]`, 'nested too deeply'],
    [`Title\n${'a\n'.repeat(importLimits.rows + 1)}`, 'at most 100,000 rows'],
    ['a,'.repeat(importLimits.columns + 1), 'at most 500 columns'],
    [Buffer.alloc(importLimits.fileBytes + 1, 'a'), 'at most 10 MB'],
  ])('refusal %# names its cause', async (file, message) => {
    await expect(read(file)).rejects.toThrow(message);
  });

  test('a file of exactly the most rows is read', async () => {
    expect((await read(`Title\n${'a\n'.repeat(importLimits.rows)}`)).lines).toHaveLength(importLimits.rows);
  });
});

describe('XLSX', () => {
  const header = row('Title', 'Cost');
  const second = async (cell: string, change?: Parameters<typeof workbook>[1]) =>
    (await read(await workbook({ Sheet1: header + row('a', cell) }, change))).lines[0]?.cells[1];

  test.each([
    ['<c><v>0.10000000000000001</v></c>', { text: '0.1', type: 'number' }],
    ['<c><v>9007199254740993</v></c>', { text: '9007199254740993', type: 'number' }],
    ['<c s="3"><v>46112</v></c>', { text: '2026-03-31', type: 'moment' }],
    ['<c s="4"><v>46112.604166666664</v></c>', { text: '2026-03-31T14:30:00', type: 'moment' }],
    ['<c s="4"><v>0.5</v></c>', { text: '12:00:00', type: 'moment' }],
    ['<c t="b"><v>1</v></c>', { text: 'true', type: 'boolean' }],
    ['<c/>', { text: '' }],
    ['<c t="d"><v>2026-03-31T14:30:00</v></c>', { text: '2026-03-31T14:30:00', type: 'moment' }],
    [
      '<c t="inlineStr"><is><r><t>a&amp;</t></r> <r><t>_x0042_</t></r><rPh><t>c</t></rPh></is></c>',
      { text: 'a&B' },
    ],
    ['<c><f>1+1</f><v>2</v></c>', { text: '2', type: 'number' }],
    ['<c t="str"><f>""</f><v></v></c>', { text: '' }],
    ['<c t="e"><f>NA()</f><v>#N/A</v></c>', { text: '#N/A', type: 'error' }],
    ['<c><f>1+1</f><v/></c>', { text: 'a formula with no saved result', type: 'error' }],
  ])('%s', async (xml, cell) => {
    const { text, type } = await second(xml);
    expect({ text, type }).toEqual(cell);
  });

  test.each([
    ['dd/mm/yyyy;@', 'moment'],
    ['[$-409]mmmm\\ d&quot;, &quot;yyyy', 'moment'],
    ['yyyymmdd', 'moment'],
    ['[h]:mm:ss.000', 'moment'],
    ['h:mm AM/PM', 'moment'],
    ['General', 'number'],
    ['0.00E+00', 'number'],
    ['[Red]0 &quot;days&quot;', 'number'],
    ['_-* #,##0.00\\ _m_-;@', 'number'],
  ])('the format %s shows a %s', async (format, type) => {
    const formatted = (_: string, xml: string) => xml.replace(/(?<="164" formatCode=")[^"]*/, () => format);
    expect(await second('<c s="3"><v>46112</v></c>', formatted)).toMatchObject({ type });
  });

  test("a conditional format does not change what a cell's own format shows", async () => {
    const conditional = '<dxfs><dxf><numFmt numFmtId="164" formatCode="0.00"/></dxf></dxfs>';
    const change = (_: string, xml: string) => xml.replace('</styleSheet>', `${conditional}</styleSheet>`);
    expect(await second('<c s="3"><v>46112</v></c>', change)).toMatchObject({ type: 'moment' });
  });

  test.each(['1', 'true'])('dates count from 1904 where the workbook says date1904="%s"', async (flag) => {
    const from1904 = (_: string, xml: string) =>
      xml.replace('<bookViews>', `<workbookPr date1904="${flag}"/><bookViews>`);
    expect(await second('<c s="3"><v>44650</v></c>', from1904)).toMatchObject({ text: '2026-03-31' });
  });

  test('the sheet is the only one that fits, or the one named after the resource, or is asked for', async () => {
    const sheet = (title: string) => header + row(title, '1');
    const first = async (sheets: Record<string, string>, answers?: Answers) =>
      (await texts(await workbook(sheets), answers))[1]?.[0];
    expect(await first({ Cover: row('Read me'), Data: sheet('a'), Empty: '' })).toBe('a');
    expect(await first({ Old: sheet('a'), tickets: sheet('b') })).toBe('b');
    const months = { March: sheet('a'), April: sheet('b') };
    await expect(first(months)).rejects.toMatchObject({
      question: { about: 'sheet', answers: [{ value: 'March' }, { value: 'April' }] },
    });
    expect(await first(months, { sheet: 'April' })).toBe('b');
  });

  test('a text counts once for each cell that holds it', async () => {
    const shared = `<sst><si><t>${'x'.repeat(30_000)}</t></si></sst>`;
    const rows = header + row('<c t="s"><v>0</v></c>').repeat(2000);
    await expect(
      read(await workbook({ Sheet1: rows }, undefined, { 'xl/sharedStrings.xml': shared })),
    ).rejects.toThrow('at most 50 MB');
  });

  test('a workbook is measured by its unpacked size, even where it understates that', async () => {
    const file = await workbook({ Sheet1: header + ' '.repeat(importLimits.unpackedBytes) });
    expect(file.length).toBeLessThan(100_000);
    await expect(read(file)).rejects.toThrow('may unpack to at most 50 MB');
    file.writeUInt32LE(1000, file.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
    await expect(read(file)).rejects.toThrow('damaged');
  });

  test.each([
    '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>',
    '<row r="4000000000"/>',
    '<row a=">" r="4000000000"/>',
  ])('a far cell is refused before the gap is filled: %s', async (far) => {
    await expect(read(await workbook({ Sheet1: header + far }))).rejects.toThrow(
      'too far down or to the right',
    );
  });
});

describe('a file that stands for far more than its bytes', () => {
  test.each(oversizedFiles)('is refused: %s', async (_, make, refusal) => {
    await expect(read(await make())).rejects.toThrow(refusal);
  });

  test.each([
    ['CSV', async () => `Title\n${`${'a'.repeat(100)}\n`.repeat(9000)}`],
    ['JSON', async () => JSON.stringify(Array(9000).fill({ title: 'a' }))],
    ['XLSX', () => workbook({ Sheet1: row('Title').repeat(9000) })],
  ])('is read in steps, and can be stopped between them: %s', async (_, make) => {
    let steps = 0;
    const pace = async () => {
      if (++steps === 20) throw new Error('Stopped');
    };
    await expect(readTable(Buffer.from(await make()), wanted, {}, pace)).rejects.toThrow('Stopped');
  });
});
