import type { Outputs } from '../api/index.ts';
import type { JsonSchema } from '../forms/index.ts';

export type Procedure = Outputs['tester']['procedure'];

/** An input's schema, with the two keywords that the API adds. */
export interface Schema extends JsonSchema {
  references?: string;
  native?: 'Date' | 'bigint';
  items?: Schema;
  anyOf?: Schema[];
  properties?: Record<string, Schema>;
}

export const testerTrail = [{ label: 'API tester', href: '/tester' }];

export function procedurePath(path: string): string {
  return `/tester/${encodeURIComponent(path)}`;
}
