// Every root script starts here, in plain JavaScript, because a fresh clone has nothing but Node and npm.
import { pathToFileURL } from 'node:url';

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Ambit needs Node 20.19 or newer, and this is ${process.versions.node}.`);
  process.exit(1);
}

const { root } = await import('./launcher/root.js');
process.chdir(root);

// npm passes a signal to its shell alone, and the shell dies without passing it on.
if (process.env.npm_lifecycle_event) await import('../packages/cli/src/launcher/leave-with-parent.js');

const { install } = await import('./launcher/install.js');
await install();

// For the children that run through tsx, from any working folder.
process.env.TSX_TSCONFIG_PATH = `${root}/tsconfig.json`;
const { compiled } = await import('./launcher/compiled.js');
await import(pathToFileURL(await compiled('scripts/launcher/main.ts')).href);
