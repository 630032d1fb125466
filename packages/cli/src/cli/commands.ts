import { addCommands } from './add.ts';
import { backupCommands } from './backup.ts';
import type { AddCommands } from './command.ts';
import { detachCommands } from './detach.ts';
import { doctorCommands } from './doctor.ts';
import { importCommands } from './import.ts';
import { initCommands } from './init.ts';
import { migrationCommands } from './migration.ts';
import { startCommands } from './start.ts';
import { tokenCommands } from './token.ts';
import { userCommands } from './user.ts';
import { workerCommands } from './worker.ts';

export const commands: AddCommands[] = [
  initCommands,
  startCommands,
  userCommands,
  tokenCommands,
  addCommands,
  migrationCommands,
  importCommands,
  detachCommands,
  doctorCommands,
  workerCommands,
  backupCommands,
];
