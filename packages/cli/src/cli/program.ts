import { AmbitError, PolicyError } from '@ambit/permissions';
import { SetupError } from '@ambit/server/database';
import { Command } from 'commander';
import { ZodError } from 'zod';
import { interrupted, interruption } from '../launcher/index.ts';
import { commands } from './commands.ts';
import { Session, type SessionOptions } from './session.ts';

/** These run until a signal comes, and then finish their work. Any other is cut short, and its transaction undone. */
const services = ['start', 'dev', 'worker'];

/** Runs a command line, and sets this process's exit code. */
export async function runAmbit(args: string[], options: SessionOptions = {}): Promise<void> {
  const session = new Session(options);
  const program = new Command('ambit').showHelpAfterError('Add --help to see how it is used.');
  for (const add of commands) add(program, () => session.openApp(), session);
  try {
    const done = program.parseAsync(args, { from: 'user' });
    await (services.includes(args[0] ?? '') ? done : Promise.race([done, interrupted.then(stop)]));
    await session.close(5);
  } catch (error) {
    if (!interruption.aborted) console.error(report(error));
    await session.close(0);
    if (interruption.aborted) process.exit(130);
    process.exitCode = 1;
  }
}

function stop(): never {
  throw interruption.reason;
}

/** One line for a fault that the operator can mend, and the whole error for any other. */
function report(error: unknown): unknown {
  if (error instanceof ZodError) return error.issues.map(({ message }) => message).join(' ');
  if (error instanceof AmbitError) return Object.values(error.fields ?? {}).join(' ') || error.message;
  return error instanceof SetupError || error instanceof PolicyError ? error.message : error;
}
