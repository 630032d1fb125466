export { claim, claimants, exclusively, isRunning } from './claims.js';
export { postmasterOf } from './cluster.ts';
export { claimsIn, keptSecret } from './data-folder.ts';
export { openEmbedded, openThrowaway } from './open.ts';
export { freePort, tryPort } from './ports.ts';
