export { testerRouter } from './tester-router.ts';
