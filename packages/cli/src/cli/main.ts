#!/usr/bin/env node
import { stopWithParent } from '../launcher/index.ts';
import { runAmbit } from './program.ts';

// npm and npx pass a signal to their shell alone, and the shell dies without passing it on.
if (process.env.npm_lifecycle_event) await stopWithParent();

await runAmbit(process.argv.slice(2));
