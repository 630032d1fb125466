import { tenantHeader } from '@ambit/server/client';
import superjson from 'superjson';
import { apiUrl } from '../routing/index.ts';
import { isRecord } from './json.ts';

export interface Call {
  origin: string;
  path: string;
  kind: string;
  input: unknown;
  /** The active tenant's id. */
  tenant?: string | number | bigint;
}

export function clientCode({ origin, path, kind, input, tenant }: Call): string {
  const members = path.split('.').map((name) => (isIdentifier(name) ? `.${name}` : `[${literal(name)}]`));
  return [
    "import { createClient } from '@ambit/api/client';",
    '',
    'const api = createClient({',
    `  url: ${literal(origin)},`,
    '  token: process.env.AMBIT_TOKEN,',
    ...(tenant === undefined ? [] : [`  tenant: ${literal(tenant)},`]),
    '});',
    `const result = await api${members.join('')}.${kind === 'mutation' ? 'mutate' : 'query'}(${input === undefined ? '' : literal(input)});`,
  ].join('\n');
}

/** For a POSIX shell. */
export function curlCommand({ origin, path, kind, input, tenant }: Call): string {
  const body = superjson.stringify(input);
  const query = input === undefined ? [] : [`--get --data-urlencode ${quoted(`input=${body}`)}`];
  return [
    `curl ${quoted(`${origin}${apiUrl('/trpc')}/${encodeURIComponent(path)}`)}`,
    '--header "Authorization: Bearer $AMBIT_TOKEN"',
    ...(tenant === undefined
      ? []
      : [`--header ${quoted(`${tenantHeader}: ${encodeURIComponent(String(tenant))}`)}`]),
    ...(kind === 'mutation'
      ? ["--header 'Content-Type: application/json'", `--data-raw ${quoted(body)}`]
      : query),
  ].join(' \\\n  ');
}

function quoted(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

function literal(value: unknown, indent = ''): string {
  if (typeof value === 'string') return `'${JSON.stringify(value).slice(1, -1).replace(/\\.|'/g, requote)}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Date) return `new Date('${value.toISOString()}')`;
  const inner = `${indent}  `;
  const wrapped = (open: string, parts: string[], close: string, gap: string): string => {
    const line = parts.join(', ');
    if (parts.length === 0) return open + close;
    if (line.length < 40 && !line.includes('\n')) return open + gap + line + gap + close;
    return `${open}\n${parts.map((part) => `${inner}${part},\n`).join('')}${indent}${close}`;
  };
  if (Array.isArray(value))
    return wrapped(
      '[',
      value.map((each) => literal(each, inner)),
      ']',
      '',
    );
  if (!isRecord(value)) return String(value);
  const members = Object.entries(value).map(
    ([key, each]) => `${isIdentifier(key) ? key : literal(key)}: ${literal(each, inner)}`,
  );
  return wrapped('{', members, '}', ' ');
}

/** From JSON's double quotes to single ones. */
function requote(piece: string): string {
  if (piece === "'") return "\\'";
  return piece === '\\"' ? '"' : piece;
}
