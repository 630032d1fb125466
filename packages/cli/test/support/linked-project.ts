import { cp, mkdir, mkdtemp, readFile, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { connect } from '@ambit/server/database';
import { createApp, readSettings } from '@ambit/server/internal';
import { compiled } from '../../../../scripts/launcher/compiled.js';
import { root } from '../../../../scripts/launcher/root.js';
import { run } from '../../../../scripts/test/support/launch.ts';

/** An empty folder, ready for `ambit init`, that takes Ambit's packages from this checkout. */
export async function createLinkedProject(databaseUrl: string) {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'ambit-linked-')));
  for (const name of ['@ambit/permissions', '@ambit/server', 'drizzle-orm']) {
    await mkdir(dirname(join(folder, 'node_modules', name)), { recursive: true });
    await symlink(join(root, 'packages/cli/node_modules', name), join(folder, 'node_modules', name));
  }
  await writeFile(join(folder, 'package.json'), '{ "type": "module" }');
  const tsconfig = {
    extends: join(root, 'tsconfig.json'),
    compilerOptions: { typeRoots: [join(root, 'node_modules/@types')] },
    include: ['ambit', 'ambit.config.ts'],
  };
  await writeFile(join(folder, 'tsconfig.json'), JSON.stringify(tsconfig));

  const env = {
    DATABASE_URL: databaseUrl,
    AMBIT_SECRET: 'a secret for a project that no one else uses',
    INIT_CWD: folder,
  };
  const main = await compiled('packages/cli/src/cli/main.ts');
  const cli = (...args: string[]) => run(process.execPath, [main, ...args], env, { cwd: folder }).ended;
  async function ambit(...args: string[]) {
    const { code, stdout, stderr } = await cli(...args);
    if (code !== 0) throw new Error(`ambit ${args.join(' ')} failed:\n${stdout}${stderr}`);
    return stdout;
  }
  const db = connect(databaseUrl);

  return {
    folder,
    db,
    cli,
    ambit,
    /** The app as the files now have it. They are copied, since a module is loaded only once from each path. */
    async open() {
      const copy = await mkdtemp(join(folder, '.loaded-'));
      for (const name of ['ambit', 'ambit.config.ts'])
        await cp(join(folder, name), join(copy, name), { recursive: true });
      const { default: config } = await import(join(copy, 'ambit.config.ts'));
      return createApp({ config, settings: readSettings(env), db });
    },
    typeErrors: async () =>
      (await run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-p', folder], {}).ended)
        .stdout,
    read: (path: string) => readFile(join(folder, path), 'utf8'),
    edit: async (path: string, change: (text: string) => string) =>
      writeFile(join(folder, path), change(await readFile(join(folder, path), 'utf8'))),
    async remove() {
      await db.$client.end();
      await rm(folder, { recursive: true });
    },
  };
}
