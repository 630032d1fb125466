// Projects that began as forks import from this path.
export * from '@ambit/server/web-contract';
