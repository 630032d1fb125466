// Projects that began as forks import from this path.
export { group, user } from '@ambit/server';
