import type { ComponentType, ReactNode } from 'react';

/** Draws a constant list of components, all with the same props. */
export function Each<Props extends object>({
  of,
  props,
}: {
  of: readonly ComponentType<Props>[];
  props: Props;
}): ReactNode {
  // biome-ignore lint/suspicious/noArrayIndexKey: the list never changes
  return of.map((Part, index) => <Part key={index} {...props} />);
}
