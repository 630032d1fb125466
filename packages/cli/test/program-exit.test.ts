import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { isRunning } from '../src/embedded/index.ts';
import { untilExit } from '../src/embedded/programs.ts';

/** Does what pg_ctl does on Windows: it exits, and leaves a process behind that holds its pipe. */
const leavingAServer = (code: number) => `
  const server = require('node:child_process').spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60_000)'], {
    stdio: ['ignore', 'ignore', 'inherit'],
    detached: true,
  });
  server.unref();
  console.log(String(server.pid));
  console.error('could not bind\\r\\nmore');
  process.exitCode = ${code};`;

test.each([
  [0, /^done$/],
  [1, /failed \(could not bind\)\./],
])('a program that exits with %d is not waited for while its pipe stays open', async (code, outcome) => {
  const child = spawn(process.execPath, ['-e', leavingAServer(code)]);
  const ended = untilExit(child).then(() => 'done', String);
  const server = Number(String(await once(child.stdout, 'data')));
  onTestFinished(() => void (isRunning(server) && process.kill(server)));
  expect(await ended).toMatch(outcome);
  expect([isRunning(server), child.stderr.destroyed]).toEqual([true, true]);
});
