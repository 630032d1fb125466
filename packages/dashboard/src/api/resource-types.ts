import type { OpenResource } from '@ambit/permissions';

type Operations = Omit<OpenResource, 'actions'>;

export type Operation = keyof Operations;

/** What an operation takes and gives, for a resource that is known only by its description. */
export type InputOf<Name extends Operation> = NonNullable<Parameters<Operations[Name]>[0]>;
export type OutputOf<Name extends Operation> = Awaited<ReturnType<Operations[Name]>>;
