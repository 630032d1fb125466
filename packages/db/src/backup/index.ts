export * from '@ambit/cli/backup';
