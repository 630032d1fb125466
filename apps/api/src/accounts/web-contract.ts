export * from '@ambit/server/web-contract';
