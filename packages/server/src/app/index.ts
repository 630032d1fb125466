export { type App, createApp, prepare } from './app.ts';
export { collect } from './collect.ts';
export { type Config, defineConfig } from './config.ts';
export { outdatedAdvice } from './differences.ts';
export { policiesOf } from './parts.ts';
export type { AppRouter } from './router.ts';
export { startApp } from './start.ts';
