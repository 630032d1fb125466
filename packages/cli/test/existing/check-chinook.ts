import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import postgres from 'postgres';
import { copyProject, type ProjectCopy } from '../support/project-copy.ts';

// Follows the tutorial in docs/existing-database.md, word for word, on a dump of Chinook.

const [dumpPath] = process.argv.slice(2);
if (!dumpPath) {
  console.error('Usage: npm run check:chinook -- DUMP.sql');
  process.exit(2);
}
const dump = await readFile(resolve(process.env.INIT_CWD ?? '.', dumpPath), 'utf8');
const page = await readFile(new URL('../../../../docs/existing-database.md', import.meta.url), 'utf8');

const project = await copyProject();
try {
  // A connection of its own, since a dump clears the search path.
  const loader = postgres(project.url, { max: 1 });
  await loader.unsafe(dump).finally(() => loader.end());
  const added = await project.script('ambit', 'add', '--all');
  assert.equal(added.code, 0, added.stderr);
  assert.equal(added.stdout.match(/^Added/gm)?.length, 11, added.stdout);
  await applyTutorial(project);
  assert.equal(await project.typeErrors(), '');

  const server = await project.serve();
  const documented = documentedCounts();
  const expected = await countsByPlainSql(project);
  assert.equal(expected.length, 8);
  for (const { email, counts } of expected) {
    const api = await server.as(email);
    const found = await Promise.all(
      ['customer', 'invoice', 'invoiceLine'].map((name) => api[name].count.query()),
    );
    console.log(`${email.padEnd(26)}${found.map((count) => String(count).padStart(6)).join('')}`);
    assert.deepEqual(found, counts, `${email} gets other counts than plain SQL gives.`);
    assert.deepEqual(
      found,
      documented.get(email.split('@')[0]),
      `${email} gets other counts than the docs give.`,
    );
  }
  console.log('All counts match the docs and plain SQL.');
} finally {
  await project.remove();
}

/** The diff names each file in a comment, and each removed line is followed by those that replace it. */
async function applyTutorial({ read, write }: ProjectCopy) {
  const diff = /```diff\n(.*?)```/s.exec(page)?.[1] ?? '';
  for (const section of diff.split(/^# /m).slice(1)) {
    const path = `apps/api/src/resources/${/^[\w.-]+/.exec(section)}`;
    let source = await read(path);
    for (const [, removed, added] of section.matchAll(/^-(.*\n)((?:\+.*\n)+)/gm)) {
      assert.ok(source.includes(removed), `${path} has no line ${removed}`);
      source = source.replace(removed, () => added.replace(/^\+/gm, ''));
    }
    await write(path, source);
  }
}

function documentedCounts() {
  const rows = page.replaceAll(' ', '').matchAll(/^\|([a-z,]+)\|([\d,]+)\|([\d,]+)\|([\d,]+)\|$/gm);
  return new Map(
    [...rows].flatMap(([, names, ...counts]) =>
      names.split(',').map((name) => [name, counts.map((count) => Number(count.replace(',', '')))] as const),
    ),
  );
}

function countsByPlainSql({ client }: ProjectCopy) {
  return client<{ email: string; counts: number[] }[]>`
    with recursive below (boss, employee_id) as (
      select employee_id, employee_id from employee
      union select boss, employee.employee_id from below join employee on reports_to = below.employee_id
    )
    select boss.email,
      array[count(distinct customer_id), count(distinct invoice_id), count(invoice_line_id)]::int[] as counts
    from employee boss join below on below.boss = boss.employee_id
      left join customer on support_rep_id = below.employee_id
      left join invoice using (customer_id) left join invoice_line using (invoice_id)
    group by boss.employee_id order by boss.employee_id`;
}
