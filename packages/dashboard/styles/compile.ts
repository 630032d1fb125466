import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import tailwind from '@tailwindcss/postcss';
import postcss from 'postcss';
import { confine } from './confine.ts';

const source = fileURLToPath(new URL('theme.css', import.meta.url));
const target = fileURLToPath(new URL('../build/styles.css', import.meta.url));

export async function compileStyles(): Promise<string> {
  // Optimizing also flattens nested rules, which `confine` relies on.
  const compiler = postcss(tailwind({ optimize: { minify: false } }));
  return confine((await compiler.process(readFileSync(source), { from: source })).css);
}

/** Writes the package's `styles.css`, in one step, since a bundler may be reading it. */
export async function writeStyles(): Promise<void> {
  const draft = `${target}.${process.pid}`;
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(draft, await compileStyles());
  renameSync(draft, target);
}
