import type { UseQueryResult } from '@tanstack/react-query';
import { trpc } from '../api/index.ts';
import { useShell } from '../session/index.ts';
import type { TypeDescription } from './answers.ts';

type Types = Pick<UseQueryResult<TypeDescription[], { message: string }>, 'data' | 'error'> & {
  refetch: () => unknown;
};

/** The object types that this person has any use for. They come with the shell. */
export function useTypes(): Types {
  const { me, types } = useShell();
  // Asked for here only if the shell was refused them, to learn why.
  const query = trpc.permissions.types.useQuery(undefined, { enabled: me !== null && !types });
  return types ? { data: types, error: null, refetch: query.refetch } : query;
}

export function useType(name: string): TypeDescription | undefined {
  return useTypes().data?.find((type) => type.name === name);
}

export function peopleIn(types: readonly TypeDescription[] | undefined): TypeDescription | undefined {
  return types?.find(({ kind }) => kind === 'people');
}

export function mightShare({ might, sharesAll }: TypeDescription): boolean {
  return sharesAll || might.includes('share');
}

/** `create` is about a row that is not there yet. */
export function actionsOnRows({ kind, actions }: TypeDescription): string[] {
  return actions.filter((action) => kind === 'set' || action !== 'create');
}

/** The type that an address names or, failing that, the one with the most to tell. */
export function typeAsked(
  types: readonly TypeDescription[],
  name: string | null,
): TypeDescription | undefined {
  const richest = types
    .filter(({ kind }) => kind === 'rows')
    .toSorted((a, b) => b.actions.length - a.actions.length);
  return types.find((type) => type.name === name) ?? richest[0] ?? types[0];
}
