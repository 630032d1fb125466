import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { quote, Unreadable } from '../unreadable.ts';

/** The longer marks come first, since UTF-32's starts with UTF-16's. */
const byteOrderMarks = {
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  efbbbf: 'utf-8',
  fffe: 'utf-16le',
  feff: 'utf-16be',
};

const codePages = {
  'windows-1252': 'Western',
  macintosh: 'Western, Mac',
  cp850: 'Western, DOS',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  shift_jis: 'Japanese',
  gbk: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  'euc-kr': 'Korean',
};

/** What text in another code page tends to look like when it is read as Windows-1252. */
const notWestern = [
  /\uFFFD/,
  /[À-ÿ]{4}/,
  /\p{Ll}[À-ÞŠŒŽŸ]/u,
  /\p{L}[‚ƒ†‡ˆ‰˜¡¢£¤¥¦§¨©¬¯±¹¶¸¼½¾¿]/u,
  /\p{L}[„“”•™³×÷]\p{L}/u,
  /[¥³¹¿ˆ‡†ƒ]\p{L}/u,
];

export function decode(bytes: Buffer, chosen: string | undefined): { text: string; notes: string[] } {
  const start = bytes.toString('hex', 0, 4);
  const marked = Object.entries(byteOrderMarks).find(([mark]) => start.startsWith(mark))?.[1];
  const known = marked ?? chosen ?? unmarkedUtf16(bytes) ?? (isMostlyUtf8(bytes) ? 'utf-8' : undefined);
  const encoding = known ?? 'windows-1252';
  if (!iconv.encodingExists(encoding)) throw new Unreadable(`There is no encoding named ${quote(encoding)}.`);
  const text = iconv.decode(bytes, encoding).replace(/^\uFEFF+/, '');
  if (text.includes('\0')) {
    const line = lineAt(text, text.indexOf('\0'));
    throw new Unreadable(
      `Line ${line} holds binary data (a NUL character). Is this a CSV, XLSX or JSON file?`,
    );
  }

  if (known) {
    const damage = text.indexOf('\uFFFD');
    // The file may hold the replacement character itself.
    if (damage < 0 || bytes.includes(iconv.encode(text, encoding))) return { text, notes: [] };
    throw new Unreadable(
      `Line ${lineAt(text, damage)} is not valid ${encoding}. Save the file again as UTF-8.`,
    );
  }
  const odd = notWestern.map((pattern) => text.search(pattern)).find((index) => index >= 0);
  if (odd !== undefined) throw whichCodePage(bytes, text, odd);
  const [from, to] = wordAt(text, text.search(/\P{ASCII}/u));
  return {
    text,
    notes: [`The file is not UTF-8, and was read as Windows-1252: ${quote(text.slice(from, to))}.`],
  };
}

/** Text in a code page hardly ever makes valid UTF-8, so a few bad bytes among good ones are damage. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const text = bytes.toString();
  let lead = 0;
  for (let index = 0; index < text.length; index += 1) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) lead += code === 0xfffd ? -1 : 1;
  }
  return lead > 0;
}

/** Headings, separators and digits are ASCII, so in UTF-16 many bytes are zero, on one side. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const start = [...bytes.subarray(0, 400)];
  const zeros = (side: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === side).length;
  if (Math.max(zeros(0), zeros(1)) <= start.length / 8) return undefined;
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

/** In Windows-1252 each character is one byte, so a place in the text is the same place in the bytes. */
function whichCodePage(bytes: Buffer, text: string, index: number): Unreadable {
  const word = bytes.subarray(...wordAt(text, index));
  const answers = Object.entries(codePages).map(([value, name]) => ({
    value,
    label: `${iconv.decode(word, value)} (${name})`,
  }));
  return new Unreadable(
    `The file is not UTF-8, and does not say which encoding it has. How should line ${lineAt(text, index)} read?`,
    { about: 'encoding', answers },
  );
}

function wordAt(text: string, index: number): [from: number, to: number] {
  const before = /[^ \t\r\n,;"]*$/.exec(text.slice(Math.max(index - 20, 0), index))?.[0] ?? '';
  const after = /^[^ \t\r\n,;"]*/.exec(text.slice(index, index + 20))?.[0] ?? '';
  return [index - before.length, index + after.length];
}

function lineAt(text: string, index: number): number {
  let line = 1;
  for (let at = 0; at < index; at += 1) {
    if (text[at] === '\r' || (text[at] === '\n' && text[at - 1] !== '\r')) line += 1;
  }
  return line;
}
