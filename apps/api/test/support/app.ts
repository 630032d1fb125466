export { startApp, type TestApp } from '../../../../packages/server/test/support/app.ts';
