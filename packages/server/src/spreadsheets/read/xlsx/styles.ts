import { getFormatFromId } from 'numfmt';
import { type NumberFormat, numberFormat } from '../number-format.ts';
import type { Archive } from './archive.ts';
import { tooMany } from './refusals.ts';

/** Excel itself stops at about 65,000 styles and 250 formats. */
const [mostStyles, mostFormats] = [200_000, 1000];

/** Gives a style's number format, by the style's number. */
export type Formats = (style: number) => NumberFormat | undefined;

/** Built-in formats whose look depends on the reader's country, so that ISO stands in. From 27 on they are Asian. */
const localMoments: [code: string, ids: number[]][] = [
  [
    'yyyy-mm-dd',
    [14, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 81],
  ],
  ['yyyy-mm-dd hh:mm', [22, 77]],
  ['hh:mm', [32, 75]],
  ['hh:mm:ss', [33, 76, 78, 80]],
  ['[h]:mm:ss', [79]],
];

function builtInCode(id: number): string {
  return localMoments.find(([, ids]) => ids.includes(id))?.[0] ?? getFormatFromId(id) ?? '';
}

/** A format is parsed when the first cell uses it. A style that is missing shows its cells as they are stored. */
export async function readFormats(archive: Archive, path: string): Promise<Formats> {
  const codes = new Map<number, string>();
  const lists = { cellStyleXfs: [] as number[], cellXfs: [] as number[] };
  let list: number[] | undefined;
  // Those of conditional formatting may use the same numbers.
  let inFormats = false;
  if (archive.sizeOf(path) === undefined) return () => undefined;
  await archive.visit(path, {
    open(name, { numFmtId, formatCode = '', xfId }) {
      if (name === 'cellStyleXfs' || name === 'cellXfs') list = lists[name];
      else if (name === 'numFmts') inFormats = true;
      else if (name === 'numFmt' && inFormats)
        codes.set(Number(numFmtId), formatCode.length > 255 ? '' : formatCode);
      else if (name === 'xf') list?.push(Number(numFmtId ?? lists.cellStyleXfs[Number(xfId)] ?? 0));
      if (codes.size + (list?.length ?? 0) > mostStyles) throw tooMany(mostStyles, 'styles');
    },
    close(name) {
      if (name === 'cellStyleXfs' || name === 'cellXfs') list = undefined;
      if (name === 'numFmts') inFormats = false;
    },
  });

  const byId = new Map<number, NumberFormat | undefined>();
  const byCode = new Map<string, NumberFormat | undefined>();
  return (style) => {
    const id = lists.cellXfs[style] ?? 0;
    if (byId.has(id)) return byId.get(id);
    const code = codes.get(id) ?? builtInCode(id);
    if (!byCode.has(code)) byCode.set(code, numberFormat(code));
    if (byCode.size > mostFormats) throw tooMany(mostFormats, 'number formats');
    return byId.set(id, byCode.get(code)).get(id);
  };
}
