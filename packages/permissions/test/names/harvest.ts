import { TABLES } from './office.ts';

type Table = (typeof TABLES)[number];

const SYSTEM_COLUMNS = ['tableoid', 'ctid', 'xmin', 'xmax', 'cmin', 'cmax'];
const WITH_QUERY = /(?:with|recursive|\),)\s+(\w+)(?: \([\w, ]+\))? as (?:materialized )?\(/g;
const QUALIFIER = /\b([a-z_]\w*)"?\.["*a-z]/g;
const ALIAS = /(?:\)|ordinality|ambit\.\w+) "?([a-z_]\w*)\b/g;

/** The names in statements that were sent about tables and columns whose own names start with `my_`. */
export function harvest(sent: readonly string[], keywords: readonly string[]) {
  const statements = [...new Set(sent)].map((statement) => statement.replace(/'[^']*'/g, "''"));
  const namesBy = (...patterns: RegExp[]) => {
    const found = statements.flatMap((each) => patterns.flatMap((pattern) => [...each.matchAll(pattern)]));
    return [...new Set(found.map(([, name]) => name))].filter((name) => !name.startsWith('my_'));
  };
  // Of names that differ only in a number, and so come from one place, the first few stand for all.
  const stands = (name: string) => !keywords.includes(name) && !/^pg_|[4-9]|\d\d/.test(name);
  const withQueries = namesBy(WITH_QUERY);
  const relations = namesBy(WITH_QUERY, QUALIFIER, ALIAS).filter(stands);

  /** Whether the name is given in a query that goes on to mention the table, so that it might hide it. */
  const reaches = (name: string, table: Table) => {
    const mention = withQueries.includes(name) ? `"my_${table}"` : `"my_${table}".`;
    return statements.some(
      (statement) =>
        statement.includes(mention) &&
        [...statement.matchAll(new RegExp(`\\b${name}\\b(?!"?\\.)`, 'g'))].some(({ index }) =>
          bracketsAround(statement, index).includes(mention),
        ),
    );
  };
  return {
    /** Every word, and so every alias and output column. */
    words: namesBy(/\b([a-zA-Z_]\w*)/g).filter((name) => !SYSTEM_COLUMNS.includes(name)),
    relations,
    namings: namingsOf(relations, reaches),
  };
}

function bracketsAround(text: string, index: number): string {
  const edge = (step: number, inward: string, outward: string) => {
    let at = index;
    for (let depth = 0; depth >= 0 && text[at] !== undefined; at += step)
      depth += Number(text[at] === inward) - Number(text[at] === outward);
    return Math.max(at, 0);
  };
  return text.slice(edge(-1, ')', '('), edge(1, '(', ')'));
}

/** Names for the tables, in few rounds: each table gets every name that reaches it, and every name is used. */
function namingsOf(names: readonly string[], reaches: (name: string, table: Table) => boolean) {
  const rounds: Partial<Record<Table, string>>[] = [];
  const place = (name: string, tables: readonly Table[]) => {
    const fits = (round: (typeof rounds)[number]) =>
      Object.values(round).includes(name) ? undefined : tables.find((table) => !round[table]);
    const round = rounds.find(fits) ?? rounds[rounds.push({}) - 1];
    round[fits(round) as Table] = name;
  };
  for (const name of names) for (const table of TABLES) if (reaches(name, table)) place(name, [table]);
  for (const name of names)
    if (!rounds.some((round) => Object.values(round).includes(name))) place(name, TABLES);
  return rounds;
}
