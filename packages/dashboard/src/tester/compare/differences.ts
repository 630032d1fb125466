import { isRecord, toJson } from '../json.ts';

export type Pair<Item> = readonly [Item, Item];

/** Where in a row something is, and what is there: `['can', ['update', 'share']]`. */
type Fact = [path: string, values: string[]];

/** One row of an answer, or the whole answer if it has no rows. */
export interface Item {
  key: string;
  label: string;
  content: unknown;
}

export interface Difference {
  key: string;
  label: string;
  /** For each side, what it alone was given. Null if it was not given the row at all. */
  only: Pair<Fact[] | null>;
}

export function itemsOf(answer: unknown): Item[] {
  const rows = isRecord(answer) ? answer.rows : answer;
  if (!Array.isArray(rows)) {
    return [
      {
        key: '',
        label: isRecord(answer) && typeof answer.label === 'string' ? answer.label : 'The answer',
        content: answer,
      },
    ];
  }
  const met = new Map<string, number>();
  return rows.map((content) => {
    const name = nameOf(content);
    met.set(name, (met.get(name) ?? 0) + 1);
    const label = isRecord(content) ? String(content.label ?? content.title ?? content.name ?? name) : name;
    return { key: `${met.get(name)} ${name}`, label, content };
  });
}

/** What pairs a row with its counterpart: its id, or failing that its name or its first text. */
function nameOf(row: unknown): string {
  if (!isRecord(row)) return toJson(row, 0);
  return String(
    row.id ?? row.name ?? Object.values(row).find((value) => typeof value === 'string') ?? toJson(row, 0),
  );
}

/** Every row of either side. A row with nothing in `only` is the same for both. */
export function differences(sides: Pair<readonly Item[]>): Difference[] {
  const labels = new Map(sides.flat().map(({ key, label }) => [key, label]));
  return [...labels].map(([key, label]) => {
    const [first, second] = sides.map((items) => {
      const item = items.find((each) => each.key === key);
      return item && factsOf(item.content);
    });
    return {
      key,
      label,
      only:
        first && second
          ? [beyond(first, second), beyond(second, first)]
          : [first ? [] : null, second ? [] : null],
    };
  });
}

export function isSame({ only }: Difference): boolean {
  return only.every((facts) => facts?.length === 0);
}

function beyond(own: readonly Fact[], other: readonly Fact[]): Fact[] {
  const theirs = new Map(other);
  return own.flatMap(([path, values]): Fact[] => {
    const extra = values.filter((value) => !theirs.get(path)?.includes(value));
    return extra.length > 0 ? [[path, extra]] : [];
  });
}

function factsOf(value: unknown, path = ''): Fact[] {
  const within = (name: string): string => (path ? `${path}.${name}` : name);
  if (isRecord(value)) {
    // A version is a digest of the values, so it would only repeat that they differ.
    const members = Object.entries(value).filter(([name]) => name !== 'version' || !('values' in value));
    return members.flatMap(([name, member]) => factsOf(member, within(name)));
  }
  if (!Array.isArray(value)) return [[path, [toJson(value, 0) || 'undefined']]];
  if (value.some(isRecord)) return value.flatMap((element) => factsOf(element, within(nameOf(element))));
  return [[path, value.map((element) => (typeof element === 'string' ? element : toJson(element, 0)))]];
}
