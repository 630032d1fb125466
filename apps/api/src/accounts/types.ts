export { group, user } from '@ambit/server';
