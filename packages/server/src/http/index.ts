export { readBody } from './body.ts';
export type { Exchange, Handler } from './exchange.ts';
export { databaseAway, explainFault, nameFault } from './faults.ts';
export { chunksOf, following, streamed, streamOf, streamOfOne } from './streams.ts';
export { transformer } from './transformer.ts';
