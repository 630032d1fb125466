import type { App } from '@ambit/server/internal';
import type { Command } from 'commander';

/**
 * Adds commands to the program. `openApp` connects and migrates, so call it only inside an action.
 * Throw a `SetupError` or an `AmbitError` to end with its one line and a failing status.
 */
export type AddCommands = (program: Command, openApp: () => Promise<App>) => void;
