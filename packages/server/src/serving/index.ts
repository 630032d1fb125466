export { createHandler, type FetchHandler, type HandlerOptions } from './handler.ts';
export { explainListenError } from './node/listen-error.ts';
export { runServer } from './standalone.ts';
export { webHeaderBytes } from './web-limits.ts';
