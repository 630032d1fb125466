/** What Postgres said of a failed statement. */
export interface Failure {
  /** The SQLSTATE. */
  state: string;
  /** It may quote any row, so it is not for a client. */
  message: string;
  /** A function refused by RAISE or ASSERT, whichever SQLSTATE it chose. */
  raised: boolean;
  schema: string | undefined;
  relation: string | undefined;
  column: string | undefined;
  constraint: string | undefined;
  dataType: string | undefined;
}

/** Drizzle wraps the driver's error, and the two drivers name its parts differently. */
export function failureOf(error: unknown): Failure | undefined {
  if (!(error instanceof Error)) return undefined;
  const part = (...names: string[]): string | undefined =>
    names.map((name): unknown => Reflect.get(error, name)).find((value) => typeof value === 'string');
  const state = part('code');
  if (!state || !part('severity')) return failureOf(error.cause);
  return {
    state,
    message: error.message,
    raised: ['exec_stmt_raise', 'exec_stmt_assert'].includes(part('routine') ?? ''),
    schema: part('schema_name', 'schema'),
    relation: part('table_name', 'table'),
    column: part('column_name', 'column'),
    constraint: part('constraint_name', 'constraint'),
    dataType: part('data type_name', 'data_type_name', 'dataType'),
  };
}
