export * from '@ambit/cli/embedded';
