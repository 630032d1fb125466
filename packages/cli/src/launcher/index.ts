export { bundleProgram } from './api-bundle.ts';
export { allocator, heap } from './api-process.ts';
export { type Child, ownGroup, runNode, startNode, stopWithParent } from './children.ts';
export { type Installation, loadVariables, openInstallation } from './installation.ts';
export { interrupted, interruption } from './interruption.ts';
export { serve } from './serve.ts';
export type { Mode, StartWeb, Web } from './web.ts';
