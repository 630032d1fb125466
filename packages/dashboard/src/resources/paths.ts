// An id that a browser or the router would read as something else gets a "~" in front.
const needsEscape = /^(new|import|\.{0,2}|~.*)$/s;

type Query = Record<string, string> | string;

function withQuery(path: string, query: Query): string {
  const text = new URLSearchParams(query).toString();
  return text ? `${path}?${text}` : path;
}

export function listPath(resource: string, query: Query = {}): string {
  return withQuery(`/r/${encodeURIComponent(resource)}`, query);
}

/** The query presets fields: `{ siteId: '3' }`. */
export function newPath(resource: string, query: Query = {}): string {
  return withQuery(`${listPath(resource)}/new`, query);
}

export function rowPath(resource: string, id: string | number | bigint): string {
  const text = String(id);
  return `${listPath(resource)}/${encodeURIComponent(needsEscape.test(text) ? `~${text}` : text)}`;
}

export function editPath(resource: string, id: string | number | bigint): string {
  return `${rowPath(resource, id)}/edit`;
}

/** The segment comes decoded from the router. */
export function idFromSegment(segment: string): string {
  return segment.replace(/^~/, '');
}
