import { execFileSync } from 'node:child_process';
import superjson from 'superjson';
import { describe, expect, test } from 'vitest';
import { differences, isSame, itemsOf } from '../src/tester/compare/differences.ts';
import { revive } from '../src/tester/json.ts';
import { clientCode, curlCommand } from '../src/tester/snippets.ts';

const input = {
  values: {
    title: `It's "$HOME" \`id\` $(id) \\' \\" \\ & @file\n\u2028 é 🙂`,
    'odd key': [1, null, true],
    empty: {},
  },
  at: new Date('2026-01-02T03:04:05.006Z'),
  id: 9007199254740993n,
};
const call = { origin: 'http://127.0.0.1:3000', path: 'ticket.actions.re-open', input };

/** The words that a real shell hands to curl. */
function wordsOf(command: string) {
  const script = `curl() { printf '%s\\0' "$@"; }; AMBIT_TOKEN=sesame; ${command}`;
  return execFileSync('sh', ['-c', script], { encoding: 'utf8' }).split('\0').slice(0, -1);
}

describe('the call as code', () => {
  const start = [
    'http://127.0.0.1:3000/api/trpc/ticket.actions.re-open',
    '--header',
    'Authorization: Bearer sesame',
  ];
  const sent = superjson.stringify(input);

  test('a shell passes the input to curl unchanged', () => {
    expect(wordsOf(curlCommand({ ...call, kind: 'query' }))).toEqual([
      ...start,
      '--get',
      '--data-urlencode',
      `input=${sent}`,
    ]);
    expect(wordsOf(curlCommand({ ...call, kind: 'mutation' })).slice(-2)).toEqual(['--data-raw', sent]);
    expect(wordsOf(curlCommand({ ...call, kind: 'query', input: undefined }))).toEqual(start);
  });

  test('the typed client is given the same input', async () => {
    const body = clientCode({ ...call, kind: 'mutation' }).replace(/^import .*/, '');
    const createClient = () => ({
      ticket: { actions: { 're-open': { mutate: (given: unknown) => given } } },
    });
    const run = new Function('createClient', `return (async () => { ${body} return result; })()`);
    expect(await run(createClient)).toEqual(input);
  });
});

test('text becomes a date or a bigint only where the schema takes nothing else', () => {
  const schema = {
    properties: {
      at: { anyOf: [{ native: 'Date' as const }, { type: 'null' }] },
      ids: { items: { native: 'bigint' as const } },
      either: { anyOf: [{ type: 'string' }, { native: 'bigint' as const }] },
    },
  };
  const typed = { at: '2026-01-02T00:00:00Z', ids: ['1', 'x'], either: '2', other: '3' };
  expect(revive(typed, schema)).toEqual({ ...typed, at: new Date(typed.at), ids: [1n, 'x'] });
});

describe('differences', () => {
  const compare = (first: unknown, second: unknown) => differences([itemsOf(first), itemsOf(second)]);

  test('rows are paired by id, and each side keeps what it alone was given', () => {
    const row = (id: number, values: object, can: string[]) => ({
      id,
      label: `Row ${id}`,
      values,
      can,
      version: `${can}`,
    });
    const found = compare(
      {
        rows: [
          row(1, { title: 'A', cost: null }, ['view', 'update', 'share']),
          row(2, {}, []),
          row(3, { title: 'C' }, ['view']),
        ],
      },
      {
        rows: [row(3, { title: 'C' }, ['view']), row(1, { title: 'A' }, ['view', 'comment']), row(4, {}, [])],
      },
    );
    expect(found.map(({ label, only }) => [label, ...only])).toEqual([
      [
        'Row 1',
        [
          ['values.cost', ['null']],
          ['can', ['update', 'share']],
        ],
        [['can', ['comment']]],
      ],
      ['Row 2', [], null],
      ['Row 3', [], []],
      ['Row 4', null, []],
    ]);
    expect(found.map(isSame)).toEqual([false, false, true, false]);
  });

  test('an answer of any other shape is compared too', () => {
    expect(compare(3, 5)[0].only).toEqual([[['', ['3']]], [['', ['5']]]]);
    const sites = compare(
      [
        { site: 'Mill', cost: 1 },
        { site: 'Mill', cost: 2 },
      ],
      [{ site: 'Mill', cost: 1 }],
    );
    expect(sites.map(({ only }) => only)).toEqual([
      [[], []],
      [[], null],
    ]);
    const nested = compare(
      {
        parts: [
          { name: 'a', n: 1 },
          { name: 'b', n: 2 },
        ],
      },
      { parts: [{ name: 'b', n: 2 }] },
    );
    expect(nested[0].only).toEqual([
      [
        ['parts.a.name', ['"a"']],
        ['parts.a.n', ['1']],
      ],
      [],
    ]);
  });
});
