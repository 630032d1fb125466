export { type Caller, callerReader, mountedCaller } from './caller.ts';
export { isLoopback, isRange, localOrigin, networkOf } from './ip-addresses.ts';
