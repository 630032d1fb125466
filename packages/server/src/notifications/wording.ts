import type { Change, ResourceDescription } from '@ambit/permissions';
import type { News } from './judge.ts';

export interface Line extends Pick<News, 'resource' | 'id' | 'kind' | 'label'> {
  /** What happened to the row: "Created", or "Changed: Status, Priority". */
  what: string;
}

export interface Wording {
  headline: string;
  /** The first few rows. */
  lines: Line[];
  /** How many rows have no line. */
  others: number;
}

const mostLines = 10;
const labelLength = 80;
const verbs: Record<Change['kind'], string> = { create: 'created', update: 'changed', delete: 'deleted' };
const list = new Intl.ListFormat('en-GB');

/** The same words serve the inbox, mail and SMS. They name the fields that changed, and never a value. */
export function word(
  titles: readonly ResourceDescription[],
  news: readonly News[],
  by: string | undefined,
  more: boolean,
): Wording {
  const rows = onePerRow(news);
  const deeds = Object.entries(verbs).flatMap(([kind, verb]) => {
    const things = titles.flatMap((resource) => {
      const own = rows.filter((row) => row.kind === kind && row.resource === resource.name);
      const [first] = own;
      if (!first) return [];
      if (rows.length === 1) return `${inSentence(resource.title)} “${shortLine(first.label)}”`;
      return `${own.length} ${inSentence(own.length === 1 ? resource.title : resource.pluralTitle)}`;
    });
    return things.length > 0 ? `${verb} ${list.format(things)}` : [];
  });
  return {
    headline: `${shortLine(by ?? 'Someone')} ${list.format(deeds)}${more ? ', and more' : ''}`,
    lines: rows.slice(0, mostLines).map((row) => {
      const { resource, id, kind, label } = row;
      return { resource, id, kind, label: shortLine(label), what: happening(row, titles) };
    }),
    others: Math.max(0, rows.length - mostLines),
  };
}

function onePerRow(news: readonly News[]): News[] {
  const rows = new Map<string, News>();
  for (const each of news) {
    const key = `${each.resource} ${each.id}`;
    const earlier = rows.get(key);
    rows.set(key, earlier ? { ...earlier, fields: [...new Set([...earlier.fields, ...each.fields])] } : each);
  }
  return [...rows.values()];
}

function happening({ resource, kind, fields, action }: News, titles: readonly ResourceDescription[]): string {
  if (kind !== 'update') return kind === 'create' ? 'Created' : 'Deleted';
  const described = titles.find(({ name }) => name === resource);
  const parts = [...(described?.fields ?? []), ...(described?.links ?? [])];
  const changed = parts.filter(({ name }) => fields.includes(name)).map(({ title }) => title);
  const deed = described?.actions.find(({ name }) => name === action)?.title ?? 'Changed';
  return changed.length > 0 ? `${deed}: ${changed.join(', ')}` : deed;
}

function inSentence(title: string): string {
  return /^\p{Lu}{2}/u.test(title) ? title : title.charAt(0).toLowerCase() + title.slice(1);
}

/** Users' text gets no line of its own, and cannot turn the direction of the words around it. */
function shortLine(text: string): string {
  const letters = [...text.replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, ' ').trim()];
  return letters.length > labelLength ? `${letters.slice(0, labelLength - 1).join('')}…` : letters.join('');
}
