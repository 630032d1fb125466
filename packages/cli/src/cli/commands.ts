import { addCommands } from './add.ts';
import type { AddCommands } from './command.ts';
import { detachCommands } from './detach.ts';
import { doctorCommands } from './doctor.ts';
import { importCommands } from './import.ts';
import { tokenCommands } from './token.ts';
import { userCommands } from './user.ts';
import { workerCommands } from './worker.ts';

export const commands: AddCommands[] = [
  userCommands,
  tokenCommands,
  addCommands,
  importCommands,
  detachCommands,
  doctorCommands,
  workerCommands,
];
