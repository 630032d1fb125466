import type { NamedSubject, Subject, Target } from './answers.ts';

function pathOf(page: string, query: Record<string, string | undefined>): string {
  const given = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, value]],
  );
  return `/permissions/${page}?${new URLSearchParams(given)}`;
}

/** With no person, the one who is looking. */
export function whyPath({ type, id }: Target, action: string, person?: Target['id']): string {
  return pathOf('why', { type, id: id?.toString(), action, person: person?.toString() });
}

export function rulesPath(type: string): string {
  return pathOf('rules', { type });
}

export function accessPath(subject: Subject): string {
  return pathOf('reach', { of: subjectText(subject) });
}

/** A subject as one parameter of an address: `public`, `::12` for a person, `site:manager:3`. */
export function subjectText(subject: Subject): string {
  if (typeof subject === 'string') return subject;
  return 'user' in subject ? `::${subject.user}` : `${subject.type}:${subject.permission}:${subject.id}`;
}

export function parseSubject(text: string | null): Subject | undefined {
  if (text === 'public' || text === 'signedIn') return text;
  const [, type, permission = '', id] = /^([^:]*):([^:]*):(.*)$/s.exec(text ?? '') ?? [];
  if (id === undefined) return undefined;
  return type ? { type, permission, id } : { user: id };
}

/** Undefined for one that is hidden. */
export function subjectOf(named: NamedSubject): Subject | undefined {
  if (!('row' in named)) return named.kind;
  if (!named.row) return undefined;
  const { id } = named.row;
  return named.kind === 'user' ? { user: id } : { type: named.type, permission: named.permission, id };
}
