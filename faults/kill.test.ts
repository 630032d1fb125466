import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import type { Client } from '../apps/api/src/client.ts';
import { apiOf, descendantsOf, eventually, testCopy } from './support/processes.ts';

/** Four writers make tickets with two labels each, share them, and take every other share back. */
function writeWithoutPause(api: Client, userId: number, labels: number[]) {
  const acknowledged = { tickets: [] as number[], kept: [] as number[], revoked: [] as number[] };
  const codes = new Set<string>();
  let going = true;

  async function write() {
    const { id } = await api.ticket.create.mutate({
      values: { title: 'From the stream', siteId: 1, labels },
    });
    acknowledged.tickets.push(id);
    const target = { type: 'ticket', id, reason: 'From the stream' };
    await api.permissions.grant.mutate({ ...target, to: { user: userId }, permission: 'viewer' });
    if (id % 2 === 0) return void acknowledged.kept.push(id);
    const [grant] = (await api.permissions.grants.query({ type: 'ticket', id })).rows;
    await api.permissions.revoke.mutate({ ...target, grantId: grant.id });
    acknowledged.revoked.push(id);
  }

  // Each starts a little later, so that the client does not join their calls into one batch.
  const writers = [0, 7, 14, 21].map(async (delay) => {
    await sleep(delay);
    while (going) {
      await write().catch((error) => {
        codes.add(error.data?.code ?? 'no answer');
        return sleep(100);
      });
    }
  });
  const stop = async () => {
    going = false;
    await Promise.all(writers);
  };
  onTestFinished(stop);

  return {
    acknowledged,
    codes,
    stop,
    async progress() {
      const goal = acknowledged.revoked.length + 8;
      await eventually(() => expect(acknowledged.revoked.length, [...codes].join()).toBeGreaterThan(goal));
    },
  };
}

function killIfRunning(pid: number) {
  try {
    process.kill(pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

test('kill -9 of the API, the launcher and Postgres in turn loses no acknowledged write', async () => {
  const copy = await testCopy();
  let launcher = await copy.start();
  const api = copy.client(await copy.tokenOf('admin'));
  const south = copy.client(await copy.tokenOf('tech.south'));
  const userId = (await south.account.me.query())?.id as number;
  const choices = await api.ticket.options.query({ field: 'labels', for: 'form', limit: 2 });
  const stream = writeWithoutPause(
    api,
    userId,
    choices.rows.map(({ id }) => Number(id)),
  );
  const kill = (...processes: { pid: number }[]) => {
    for (const { pid } of processes) process.kill(pid, 'SIGKILL');
  };

  await stream.progress();
  kill(apiOf(launcher));
  expect(await launcher.ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('The API process ended (SIGKILL)'),
  });
  launcher = await copy.start();

  await stream.progress();
  const orphan = copy.postgres();
  kill(launcher);
  await launcher.ended;
  launcher = await copy.start();
  expect(copy.postgres()).toEqual(orphan);

  await stream.progress();
  kill(copy.postgres());
  await launcher.untilPrinted('Postgres had died, and was started again');

  // As in a power cut, but for the disk's cache: nothing gets to say a last word.
  await stream.progress();
  const postgres = copy.postgres();
  const writing = descendantsOf(postgres.pid).filter(({ command }) => !command.includes('autovacuum worker'));
  kill(launcher, apiOf(launcher));
  // Some of these end by themselves first, as they lose their client or a sibling.
  for (const { pid } of writing) killIfRunning(pid);
  kill(postgres);
  await launcher.ended;
  await copy.start();

  await stream.progress();
  await stream.stop();
  expect(['no answer', 'SERVICE_UNAVAILABLE']).toEqual(expect.arrayContaining([...stream.codes]));

  const sql = copy.sql();
  const stored = await sql`
    select id, (select count(*)::int from demo.ticket_labels where ticket_id = t.id) as labels,
      exists (select from ambit.grants where (target_type, target_id) = ('ticket', t.id::text)) as shared
    from demo.tickets t where title = 'From the stream'`;
  const { tickets, kept, revoked } = stream.acknowledged;
  const byId = new Map(stored.map((row) => [row.id, row]));
  expect(tickets.filter((id) => !byId.has(id))).toEqual([]);
  expect(stored.filter(({ labels }) => labels !== 2)).toEqual([]);
  expect(kept.filter((id) => !byId.get(id)?.shared)).toEqual([]);
  expect(revoked.filter((id) => byId.get(id)?.shared)).toEqual([]);
  expect(await south.ticket.count.query({ search: 'From the stream' })).toBe(
    stored.filter(({ shared }) => shared).length,
  );

  const grant = sql`target_type, target_id, permission, subject_type, subject_id, subject_permission`;
  const replayed = await sql`
    select ${grant} from ambit.history where event in ('granted', 'revoked')
    group by ${grant} having sum(case event when 'granted' then 1 else -1 end) <> 0 order by ${grant}`;
  expect([...replayed]).toEqual([...(await sql`select ${grant} from ambit.grants order by ${grant}`)]);
});
