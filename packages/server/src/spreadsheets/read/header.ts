import { headerReach } from './grid.ts';
import { isFilled, type Line } from './line.ts';

/** Whether a heading names one of the resource's fields. */
export type Recognises = (heading: string) => boolean;

export interface Header {
  /** Its place among the lines. */
  index: number;
  width: number;
  /** How many of its headings are recognised. */
  known: number;
}

/**
 * The line that names the most fields. One stray word does not make a header of a title or of a row of
 * data: unless most of a line is recognised, only the first line of full width can be the header.
 */
export function findHeader(lines: readonly Line[], recognises: Recognises): Header | undefined {
  const candidates = lines.slice(0, headerReach).map(({ cells }, index) => {
    const texts = cells.filter(isFilled).map(({ text }) => text);
    return { index, width: texts.length, known: new Set(texts.filter(recognises)).size };
  });
  const fullWidth = Math.max(...candidates.map(({ width }) => width));
  const firstWide = candidates.find(({ width }) => width > fullWidth / 2);
  return candidates
    .filter((line) => line === firstWide || line.known > line.width / 2 || line.known > 1)
    .sort((one, other) => other.known - one.known)[0];
}
