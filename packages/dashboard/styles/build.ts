import { writeStyles } from './compile.ts';

await writeStyles();
