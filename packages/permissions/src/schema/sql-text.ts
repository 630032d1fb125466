/**
 * The engine writes SQL as plain text, from names that developers declared. Values never enter that
 * text: they travel as parameters (see `Statement`). Conditions fold away `true` and `false` as they
 * are joined, which is how a branch that cannot hold for an actor leaves the query.
 */
export const TRUE = 'true';
export const FALSE = 'false';

export function truth(value: boolean): string {
  return value ? TRUE : FALSE;
}

function join(conditions: readonly string[], word: string, neutral: string, decisive: string): string {
  if (conditions.includes(decisive)) return decisive;
  const kept = conditions.filter((each, index) => each !== neutral && conditions.indexOf(each) === index);
  return kept.length <= 1 ? (kept[0] ?? neutral) : `(${kept.join(` ${word} `)})`;
}

export function and(...conditions: string[]): string {
  return join(conditions, 'and', TRUE, FALSE);
}

export function or(...conditions: string[]): string {
  return join(conditions, 'or', FALSE, TRUE);
}

export function negate(condition: string): string {
  if (condition === TRUE || condition === FALSE) return truth(condition === FALSE);
  return `(not ${condition})`;
}

export function exists(from: string, condition: string): string {
  return condition === FALSE ? FALSE : `exists (select from ${from} where ${condition})`;
}

/** Whether a condition is made of comparisons alone, so that Postgres can choose well by itself. */
export function isPlain(condition: string): boolean {
  return !condition.includes('select ');
}

/** For a test of few rows. As a subquery, it cannot be turned into a hash of all the rows that would pass. */
export function rowByRow(condition: string): string {
  return isPlain(condition) ? condition : `(select ${condition})`;
}

/** A query, as a list that is empty where it could return nothing. */
export function select(columns: string, from: string, condition: string): string[] {
  return condition === FALSE ? [] : [`select ${columns} from ${from} where ${condition}`];
}

export function unionAll(queries: readonly string[]): string {
  return queries.map((query) => `(${query})`).join(' union all ');
}

export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function literal(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  return text.includes('\\') ? `E${quoted.replaceAll('\\', '\\\\')}` : quoted;
}

export function isOneOf(value: string, names: readonly string[]): string {
  return names.length === 0 ? FALSE : `${value} in (${names.map(literal).join(', ')})`;
}
