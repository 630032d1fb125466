import type { Archive } from './archive.ts';
import { tooMany } from './refusals.ts';

/** Excel itself stops at about 65,000. */
const mostStyles = 200_000;

/** The ranges of built-in formats that show a date or a time. Those from 27 on are East Asian and Thai. */
const builtInMoments = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;

/** For each style, by its number, whether it shows a number as a date or a time. */
export async function readMomentStyles(archive: Archive, path: string): Promise<boolean[]> {
  const formats = new Map<number, boolean>();
  const lists = { cellStyleXfs: [] as number[], cellXfs: [] as number[] };
  let list: number[] | undefined;
  if (archive.sizeOf(path) === undefined) return [];
  await archive.visit(path, {
    open(name, { numFmtId, formatCode = '', xfId }) {
      if (name === 'cellStyleXfs' || name === 'cellXfs') list = lists[name];
      // Later ones belong to conditional formatting, which may use the same numbers.
      else if (name === 'numFmt' && lists.cellXfs.length === 0)
        formats.set(Number(numFmtId), showsMoment(formatCode));
      else if (name === 'xf') list?.push(Number(numFmtId ?? lists.cellStyleXfs[Number(xfId)] ?? 0));
      if (formats.size + (list?.length ?? 0) > mostStyles) throw tooMany(mostStyles, 'styles');
    },
    close(name) {
      if (name === 'cellStyleXfs' || name === 'cellXfs') list = undefined;
    },
  });
  return lists.cellXfs.map(
    (id) => formats.get(id) ?? builtInMoments.some(([first, last]) => id >= first && id <= last),
  );
}

/** Whether a section of the format has codes of dates or times, and nothing that stands for a digit. */
function showsMoment(format: string): boolean {
  const codes = format
    .slice(0, 255)
    .toLowerCase()
    // Literal text, padding, and brackets other than elapsed time's, such as [Red].
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/g, ' ')
    .replace(/(?<=[hms]\]?)[.,]0{1,3}/g, '');
  return codes.split(';').some((section) => {
    const words = section.match(/[a-z0#?%]+/g) ?? [];
    return words.length > 0 && words.every((word) => /^(?:[ymdhs]+|g*e+|[ap]m?|a{3,5})$/.test(word));
  });
}
