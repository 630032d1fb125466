import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const files = (...patterns: string[]) =>
  execFileSync('git', ['ls-files', '--cached', '--others', '--exclude-standard', ...patterns], {
    cwd: root,
    encoding: 'utf8',
  })
    .split('\n')
    .filter((file) => file && existsSync(join(root, file)));
const read = (file: string) => readFileSync(join(root, file), 'utf8');
const squeezed = (code: string) => code.replace(/\s+/g, ' ').trim();

const pages = files('*.md');
const compiled = files('*.ts', '*.tsx')
  // Tests are not type-checked, but the Next app among them is, by its own test.
  .filter((file) => !file.includes('/test/') || file.startsWith('packaging/test/next-app/'))
  .map((file) => squeezed(read(file)));

test.each(pages)('%s quotes only TypeScript that is compiled, and links only to files that exist', (page) => {
  const text = read(page);
  const passages = [...text.matchAll(/^```tsx?\n([\s\S]*?)^```/gm)]
    .flatMap(([, block]) => block.replace(/^\/\/ \S+\.tsx?\n/, '').split(/\n\s*\n/))
    .map(squeezed);
  expect(passages.filter((passage) => !compiled.some((source) => source.includes(passage)))).toEqual([]);

  const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
});
