import { cp, mkdir, mkdtemp, readFile, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { createClient } from '../../../../apps/api/src/client.ts';
import { root } from '../../../../scripts/launcher/root.js';
import { run } from '../../../../scripts/test/support/launch.ts';
import { createTestDatabase } from '../../../permissions/test/support/database.ts';
import { createToken } from '../../../server/src/accounts/tokens.ts';
import { freePort } from '../../src/embedded/index.ts';
import { bundleProgram } from '../../src/launcher/index.ts';
import { projectAt, writeResourceIndex } from '../../src/project/index.ts';

const copied = [
  ...[
    'apps/api',
    'packages/cli',
    'packages/dashboard',
    'packages/db',
    'packages/server',
    'packages/permissions',
    'scripts',
    'node_modules',
  ],
  ...['package.json', 'biome.json', 'tsconfig.json', 'tsconfig.base.json'],
];
const leftOut = /^node_modules\/\.|\/(test|dist)$|^packages\/db\/src\/existing|^apps\/api\/src\/resources\/./;

export type ProjectCopy = Awaited<ReturnType<typeof copyProject>>;

/** The API's sources in a folder where a test may add and delete files, with an empty database of their own. */
export async function copyProject() {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'ambit-copy-')));
  const at = (path: string) => join(folder, path);
  for (const path of copied) {
    const filter = (source: string) => !leftOut.test(relative(root, source).replaceAll('\\', '/'));
    await cp(join(root, path), at(path), { recursive: true, verbatimSymlinks: true, filter });
  }
  // The packages are shared with the checkout, and with their own lockfile the launcher never installs over them.
  await symlink(join(root, 'node_modules/.pnpm'), at('node_modules/.pnpm'));
  await symlink(join(root, 'node_modules/.pnpm/lock.yaml'), at('pnpm-lock.yaml'));
  await writeResourceIndex(projectAt(folder));

  const database = await createTestDatabase({ log: false });
  const env = {
    DATABASE_URL: database.url,
    AMBIT_SECRET: 'a secret for a copy that no one else uses',
    AMBIT_DATA_DIR: at('.ambit'),
  };
  const node = (args: string[], more = {}) =>
    run(
      process.execPath,
      args,
      { ...env, INIT_CWD: folder, TSX_TSCONFIG_PATH: at('tsconfig.json'), ...more },
      { cwd: folder },
    );
  const servers: ReturnType<typeof run>[] = [];

  return {
    ...database,
    at,
    read: (path: string) => readFile(at(path), 'utf8'),
    async write(path: string, content: string) {
      await mkdir(join(at(path), '..'), { recursive: true });
      await writeFile(at(path), content);
    },
    /** As `npm run NAME -- ARGS` does. */
    script: (name: string, ...args: string[]) => node(['scripts/run.js', name, ...args]).ended,
    cli: (...args: string[]) => node(['scripts/run.js', 'ambit', ...args]).ended,
    typeErrors: async (config = '.') =>
      (await node(['node_modules/typescript/bin/tsc', '-p', config]).ended).stdout,

    /** Starts the API, and gives a client for each account, which it makes on first use. */
    async serve(settings = {}) {
      const url = `http://127.0.0.1:${await freePort()}`;
      const entry = `import ${JSON.stringify(at('apps/api/src/main.ts'))};`;
      const server = node([await bundleProgram(projectAt(folder), 'api.mjs', entry)], {
        PORT: new URL(url).port,
        ...settings,
      });
      servers.push(server);
      await untilHealthy(url, server);
      return {
        ...server,
        url,
        // biome-ignore lint/suspicious/noExplicitAny: the copy's procedures are unknown to this checkout's types
        async as(email: string, { superuser = false } = {}): Promise<any> {
          const [{ id }] = await database.client`
            insert into ambit_accounts.users (name, email, superuser) values (${email}, ${email}, ${superuser})
            on conflict (lower(email)) do update set active = true returning id`;
          return createClient({
            url,
            token: await createToken(database.db, id, { name: 'Test', readOnly: false }),
          });
        },
      };
    },

    async remove() {
      await Promise.all(servers.map((server) => server.stop()));
      await database.drop();
      await rm(folder, { recursive: true });
    },
  };
}

async function untilHealthy(url: string, server: ReturnType<typeof run>) {
  const isUp = () =>
    fetch(`${url}/api/health`).then(
      ({ ok }) => ok,
      () => false,
    );
  while (!(await isUp())) {
    const ended = await Promise.race([
      server.ended,
      new Promise<void>((resolve) => setTimeout(resolve, 100)),
    ]);
    if (ended) throw new Error(`The API did not start:\n${ended.stderr}${ended.stdout}`);
  }
}
