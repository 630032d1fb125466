export { startStandalone } from './serve-pages.ts';
