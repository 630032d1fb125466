import { importLimits } from '../../src/spreadsheets/contract.ts';
import { row, workbook } from './support.ts';

const filled = (start: string, piece: string, end = '', bytes = importLimits.fileBytes - 100) =>
  start + piece.repeat(Math.floor(bytes / Buffer.byteLength(piece))) + end;
const inflating = (start: string, piece: string, end = '') =>
  filled(start, piece, end, importLimits.unpackedBytes - 100_000);

const header = row('Title', 'Site');
const sheet = (rows: string) => workbook({ Sheet1: header + rows });
const withPart = (path: string, xml: string) =>
  workbook({ Sheet1: header + row('<c t="s"><v>0</v></c>') }, undefined, { [path]: xml });
const shared = (xml: string) => withPart('xl/sharedStrings.xml', xml);
const changed = (part: string, before: string, xml: string) =>
  workbook({ Sheet1: header }, (path, own) => (path === part ? own.replace(before, xml + before) : own));
const numbered = (count: number, write: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => write(index)).join('');

type Case = [name: string, make: () => string | Buffer | Promise<Buffer>, refusal: string];

/** Files within the size limit that stand for far more than their bytes, each with what its refusal says. */
export const oversizedFiles: Case[] = [
  ['JSON of empty rows', () => filled('[', '{},', '{}]'), 'at most 100,000 rows'],
  ['JSON of one wide row', () => `[{${numbered(800_000, (n) => `"${n}":0,`)}"a":0}]`, 'at most 500 columns'],
  ['JSON with new keys in each row', () => `[${numbered(9000, (n) => `{"${n}":0},`)}{}]`, '500 columns'],
  ['JSON with one long list', () => filled('[{"title":[', '{},', '{}]}]'), '100,000 items in a cell'],
  [
    'JSON with many lists',
    () => filled('[', `{"title":[${'{},'.repeat(999)}0]},`, '{}]'),
    '500,000 in a file',
  ],
  ['deep JSON', () => filled('[{"title":', '['), 'nested too deeply'],
  ['JSON of arrays', () => filled('[', '[],', '[]]'), 'an array of objects'],
  ['an object on each line', () => filled('', '{"a":0}\n'), 'an array of objects'],
  ['CSV of short rows', () => filled('Title\n', 'a\n'), 'at most 100,000 rows'],
  ['CSV of blank lines', () => filled('Title\n', '\n', 'a'), 'at most 100,000 rows'],
  ['CSV of bare delimiters', () => filled('Title,Site\n', ',\n', 'a'), 'at most 100,000 rows'],
  ['CSV of one wide row', () => filled('Title,Site\n', 'a,'), 'at most 500 columns'],
  ['CSV of empty columns', () => filled('Title,Site\n', ',', 'a'), 'at most 500 columns'],
  ['CSV of full rows', () => filled('', `${'a,'.repeat(499)}a\n`), 'at most 5,000,000 cells'],
  ['CSV with an open quotation', () => filled('Title\n"', '\n', 'a'), 'never closed'],
  ['lines that end in binary data', () => filled('Title\n', '\n', 'a\0'), 'binary data'],
  ['text in no known encoding', () => Buffer.from(filled('Title\n', 'a¾'), 'latin1'), 'which encoding'],
  ['a sheet of short rows', () => sheet(inflating('', row('<c><v>1</v></c>'))), 'at most 100,000 rows'],
  ['a sheet of empty rows', () => sheet(inflating('', '<row/>')), 'too far down'],
  ['a sheet of one wide row', () => sheet(inflating('<row>', '<c/>', '</row>')), 'too far down'],
  ['a sheet of one long text', () => sheet(row(inflating('', 'a'))), '20 MB may be text'],
  ['a sheet of nested elements', () => sheet(inflating('', '<a>')), 'damaged'],
  ['a tag of many attributes', () => sheet(`<row ${numbered(3e6, (n) => `a${n}="" `)}/>`), 'damaged'],
  ['a long comment', () => sheet(inflating('<!--', 'a', '-->')), 'damaged'],
  ['many shared texts', () => shared(inflating('<sst>', '<si/>', '</sst>')), '2,000,000 different texts'],
  [
    'a long shared text',
    () => shared(inflating('<sst><si><t>', 'é', '</t></si></sst>')),
    '20 MB may be text',
  ],
  ['many styles', () => changed('xl/styles.xml', '</cellXfs>', inflating('', '<xf/>')), '200,000 styles'],
  [
    'many sheets',
    () => changed('xl/workbook.xml', '</sheets>', inflating('', '<sheet name="a"/>')),
    'sheets',
  ],
];

/** Files that are read to their end, and are as costly as the limits allow. */
export const largestFiles: Case[] = [
  ['five million cells', () => `${'a,'.repeat(499)}a\n`.repeat(10_000), '"use":"unknown"'],
  ['a hundred thousand rows', () => `Title\n${`${'a'.repeat(100)}\n`.repeat(100_000)}`, '"error":100000'],
  ['a list of five million labels', () => filled('Title,Labels\na,"', 'a;', '"'), '100,000 items in a cell'],
  ['a choice of five million words', () => filled('Title,Site\na,', 'a '), 'not one of the choices'],
  ['a title of ten megabytes', () => filled('Title\n', 'a '), '"action":"error"'],
  ['a status that expands', () => filled('Title,Status\na,', '\uFDFA'), 'is not one of'],
  [
    'two million formatted cells, half of their columns merged',
    () => {
      const merges = numbered(100_000, (n) => `<mergeCell ref="A${n + 2}:J${n + 2}"/>`);
      const rows = row('<c s="3"><v>1</v></c>'.repeat(20)).repeat(99_000);
      return workbook({ Sheet1: row('Heading') + rows }, (_, xml) =>
        xml.replace('</worksheet>', `${merges}$&`),
      );
    },
    '"use":"unknown"',
  ],
  [
    'too many merged cells',
    () => changed('xl/worksheets/sheet1.xml', '</worksheet>', inflating('', '<mergeCell ref="A1:B9"/>')),
    '500,000 merged cells',
  ],
  [
    'a workbook full of text',
    () =>
      workbook({ Sheet1: numbered(10_000, (n) => row(`<c t="s"><v>${n}</v></c>`)) }, undefined, {
        'xl/sharedStrings.xml': `<sst>${`<si><t>€${'a'.repeat(1900)}</t></si>`.repeat(10_000)}</sst>`,
      }),
    '"use":"unknown"',
  ],
];
