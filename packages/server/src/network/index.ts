export { type Caller, callerReader, mountedCaller } from './caller.ts';
export { isRange, localOrigin, networkOf } from './ip-addresses.ts';
