// The browser loads this file, so it imports nothing.

const lineEnd = /\r\n?|\n/g;

/**
 * A text area and a spreadsheet both turn every line end into `\n`. This gives a text that was edited there the line
 * ends that it had: each line that was kept its own, and a new one that of the line before.
 */
export function withLineEndsOf(stored: string, edited: string): string {
  if (!stored.includes('\r')) return edited;
  const [before, after] = [stored.split(lineEnd), edited.split(lineEnd)];
  const ends = stored.match(lineEnd) ?? [];
  const byText = new Map(ends.map((end, index) => [before[index], end]));
  const added = after.length - before.length;
  let [start, tail] = [0, after.length];
  while (start < after.length && before[start] === after[start]) start += 1;
  while (tail > start && tail - added > start && before[tail - added - 1] === after[tail - 1]) tail -= 1;

  const endOf = (line: string, index: number): string | undefined => {
    if (index < start || added === 0) return ends[index];
    return index >= tail ? ends[index - added] : byText.get(line);
  };
  let last = ends[0] ?? '\n';
  const lines = after.slice(0, -1).map((line, index) => {
    const end = endOf(line, index) ?? last;
    // A CR and then an LF would be read as one line end, and the empty line between them be lost.
    last = line === '' && last === '\r' && end === '\n' && index > 0 ? '\r' : end;
    return line + last;
  });
  return lines.join('') + after.at(-1);
}
