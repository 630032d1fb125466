import type { App } from '@ambit/server/internal';
import type { Command } from 'commander';
import type { Session } from './session.ts';

/**
 * Adds commands to the program. `openApp` connects and migrates, so call it, and use `session`, only inside an action.
 * Throw a `SetupError` or an `AmbitError` to end with its one line and a failing status.
 */
export type AddCommands = (program: Command, openApp: () => Promise<App>, session: Session) => void;
