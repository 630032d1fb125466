// npm run surface
// Rewrites the reports of what this project promises, so that a change to any of it shows in a diff.
import { mkdirSync, writeFileSync } from 'node:fs';
import { exportsReport } from './exports-report.ts';
import { namesReport } from './names-report.ts';
import { proceduresReport } from './procedures-report.ts';

const folder = new URL('surface/', import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(new URL('exports.txt', folder), exportsReport());
writeFileSync(new URL('names.txt', folder), namesReport());
writeFileSync(new URL('procedures.txt', folder), await proceduresReport());
console.log('Wrote exports.txt, names.txt and procedures.txt in packaging/surface.');
