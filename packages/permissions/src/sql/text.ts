declare const brand: unique symbol;

/**
 * SQL as plain text, made from names that developers declared. A plain `string`, which may hold what a user typed,
 * does not compile in its place: values travel as parameters (see `Statement`), or are quoted by `literal`.
 */
export type SqlText = string & { readonly [brand]: true };

/** The one cast, for text that is SQL by the way it was made. */
export function trusted(text: string): SqlText {
  return text as SqlText;
}

type Piece = SqlText | number | bigint | readonly SqlText[];

/** A list is written with commas between its items. */
export function sqlText(strings: TemplateStringsArray, ...pieces: Piece[]): SqlText {
  let text = strings[0] ?? '';
  for (const [index, piece] of pieces.entries())
    text += `${typeof piece === 'object' ? piece.join(', ') : piece}${strings[index + 1]}`;
  return trusted(text);
}

export function joinText(pieces: readonly SqlText[], separator: SqlText = sqlText`, `): SqlText {
  return trusted(pieces.join(separator));
}

export function identifier(name: string): SqlText {
  return trusted(`"${name.replaceAll('"', '""')}"`);
}

export function literal(text: string): SqlText {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  return trusted(text.includes('\\') ? `E${quoted.replaceAll('\\', '\\\\')}` : quoted);
}
