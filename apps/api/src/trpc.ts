export { procedure, router } from '@ambit/server';
