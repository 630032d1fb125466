export * from '../../../../packages/server/test/support/app.ts';
