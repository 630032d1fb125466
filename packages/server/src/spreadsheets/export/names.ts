/** A title as the name of a sheet or a file: within Excel's 31 characters, and unlike those taken. */
export function distinctName(title: string, taken: readonly string[] = []): string {
  const letters = title.replace(/[\p{C}\\/?*[\]:"'<>|.]+/gu, ' ').slice(0, 26);
  const base = letters.replace(/\p{Surrogate}/u, '').trim() || 'Rows';
  for (let number = 1; ; number += 1) {
    const name = number === 1 ? base : `${base} ${number}`;
    if (!taken.some((other) => other.toLowerCase() === name.toLowerCase())) return name;
  }
}
