export { otherType } from '@ambit/server/schema';
