import { createContext, useContext } from 'react';

export type Params = Record<string, string>;

/** The decoded values of a pattern's `:name` segments, or undefined if the path does not fit it. */
export function matchPath(pattern: string, path: string): Params | undefined {
  const [wanted, given] = [pattern.split('/'), path.split('/').map(decoded)];
  if (wanted.length !== given.length) return undefined;
  const params: Params = {};
  for (const [index, part] of wanted.entries()) {
    const segment = given[index];
    if (part.startsWith(':') && segment) params[part.slice(1)] = segment;
    else if (part !== segment) return undefined;
  }
  return params;
}

function decoded(segment: string): string | undefined {
  try {
    return decodeURIComponent(segment);
  } catch {
    return undefined;
  }
}

export const ParamsContext = createContext<Params>({});

export function useParam(name: string): string {
  const value = useContext(ParamsContext)[name];
  if (value === undefined) throw new Error(`This page's route has no ":${name}".`);
  return value;
}
