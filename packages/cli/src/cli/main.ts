#!/usr/bin/env node
import { runAmbit } from './program.ts';

// npm and npx pass a signal to their shell alone, and the shell dies without passing it on.
if (process.env.npm_lifecycle_event) await import('../launcher/leave-with-parent.js');

await runAmbit(process.argv.slice(2));
