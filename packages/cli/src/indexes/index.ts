export { buildIndexes } from './build-indexes.ts';
