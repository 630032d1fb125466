// JSON whose numbers JavaScript would round comes as `{ $json: text }`, and is handled as that text.

const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|\{\s*\}|\[\s*\]|[\w.+-]+|\S/g;

export function textOfJson(value: unknown): string | undefined {
  const { $json: text } = Object(value);
  return typeof text === 'string' ? text : undefined;
}

/** Laid out as `JSON.stringify(value, null, 2)` does it. `isList` is for an array column. */
export function indentedJson(value: unknown, isList = false): string {
  if (isList && Array.isArray(value))
    return indentedJson({ $json: `[${value.map((element) => indentedJson(element)).join()}]` });
  const text = textOfJson(value);
  if (text === undefined) return JSON.stringify(value, null, 2);
  let depth = 0;
  const newLine = (change: number): string => {
    depth += change;
    return `\n${'  '.repeat(depth)}`;
  };
  const laidOut = (text.match(tokens) ?? []).map((token) => {
    if (token === '{' || token === '[') return token + newLine(1);
    if (token === '}' || token === ']') return newLine(-1) + token;
    return token === ',' ? token + newLine(0) : token === ':' ? ': ' : token;
  });
  return laidOut.join('');
}

/** Whether parsing this JSON and sending that would change it. */
export function mustGoAsText(text: string): boolean {
  const changes = (token: string): boolean =>
    /^-?\d/.test(token) ? String(Number(token)) !== token : token === '"$json"';
  return text.match(tokens)?.some(changes) ?? false;
}
