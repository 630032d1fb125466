import { appendFileSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../../scripts/launcher/root.js';
import { type Env, run } from '../../../scripts/test/support/launch.ts';

const release = '1ba95f5';

/** What the release's docs have a project write: a table, a resource, a procedure, and a program that calls them. */
const ownFiles = {
  'packages/db/src/schema/notes.ts': `
    import { integer, pgTable, text } from 'drizzle-orm/pg-core';
    import { otherType } from '../other-type.ts';
    import { users } from './users.ts';
    export const notes = pgTable('notes', {
      id: integer('id').primaryKey().generatedAlwaysAsIdentity(),
      title: text('title').notNull(),
      origin: otherType('origin', 'inet'),
      authorId: integer('author_id').references(() => users.id),
    });`,
  'apps/api/src/resources/note.ts': `
    import { notes, users } from '@ambit/db/schema';
    import { actor, any, objectType, policy, resource, signedIn, where } from '@ambit/permissions';
    export const note = objectType('note', notes, { actions: ['view', 'create', 'share'], roles: { reader: ['view'] } });
    const own = where(notes.authorId, '=', actor(users.id));
    export const rules = policy(note, ({ granted }) => ({ view: any(own, granted), create: signedIn, share: own }));
    export default resource(note, { fields: { authorId: { stamp: 'create' } } });`,
  'apps/api/src/triage.ts': `
    import { requires } from '@ambit/permissions/trpc';
    import { z } from 'zod';
    import { note } from './resources/note.ts';
    import { procedure, router } from './trpc.ts';
    export const triage = router({
      shout: procedure
        .input(z.object({ id: z.int() }))
        .use(requires(note, 'view'))
        .query(({ ctx }) => ctx.row.title.toUpperCase()),
    });`,
  'apps/api/src/program.ts': `
    import { createClient, isApiError } from '@ambit/api/client';
    const api = createClient({ url: process.env.AMBIT_URL ?? '', token: process.env.AMBIT_TOKEN });
    const title: string = await api.triage.shout.query({ id: 1 });
    // @ts-expect-error a note needs a title
    const refusal = await api.note.create.mutate({ values: {} }).catch((error: unknown) => error);
    console.log(title, isApiError(refusal) && refusal.data?.code);`,
};

export const lists = { tables: 'packages/db/src/schema/index.ts', procedures: 'apps/api/src/router.ts' };

export type Fork = Awaited<ReturnType<typeof forkOfRelease>>;

/** A clone of this repository at its release, in which someone has built a project and committed it. */
export async function forkOfRelease() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ambit-fork-')));
  const at = (path: string) => join(folder, path);
  const read = (path: string) => readFileSync(at(path), 'utf8');
  const edit = (path: string, change: (text: string) => string) =>
    writeFileSync(at(path), change(read(path)));

  // npm and the launcher tell their children where this checkout is, and the fork would believe it.
  const apart = { INIT_CWD: folder, npm_config_local_prefix: '', TSX_TSCONFIG_PATH: at('tsconfig.json') };
  const start = ([program, ...args]: string[], env: Env = {}) =>
    run(program, args, { ...apart, ...env }, { cwd: folder });
  async function succeed(command: string[], env?: Env) {
    const { code, stdout, stderr } = await start(command, env).ended;
    if (code !== 0) throw new Error(`${command.join(' ')} failed:\n${stdout}${stderr}`);
    return stdout.trim();
  }
  const gitCommand = [
    'git',
    '-c',
    'user.name=A fork',
    '-c',
    'user.email=fork@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  const git = (...args: string[]) => succeed([...gitCommand, ...args]);
  const script = (args: string[], env?: Env) => succeed([process.execPath, 'scripts/run.js', ...args], env);

  function addToLists() {
    appendFileSync(at(lists.tables), "export { notes } from './notes.ts';\n");
    edit(lists.procedures, (text) =>
      `import { triage } from './triage.ts';\n${text}`.replace('const procedures = {', '$&\n    triage,'),
    );
  }

  await git('init', '--quiet');
  await git('fetch', '--quiet', '--update-shallow', root, 'HEAD:refs/heads/upstream');
  await git('checkout', '--quiet', '-b', 'project', release);
  for (const [path, text] of Object.entries(ownFiles)) writeFileSync(at(path), text);
  addToLists();
  await script(['migration', 'notes']);

  return {
    at,
    read,
    edit,
    start,
    succeed,
    git,
    script,
    /** Merges this checkout's last commit as docs/operations.md says, and gives the files that conflicted. */
    async merge() {
      await git('add', '--all');
      await git('commit', '--quiet', '--message=Notes');
      await start([...gitCommand, 'merge', '--no-commit', 'upstream']).ended;
      const conflicts = (await git('diff', '--name-only', '--diff-filter=U')).split('\n').filter(Boolean);
      await git('checkout', 'upstream', '--', ...new Set([...conflicts, ...Object.values(lists)]));
      addToLists();
      await git('commit', '--quiet', '--all', '--message=Upgrade');
      return conflicts;
    },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
