import type { Link } from '../../policy/index.ts';

/** The link through every join row, whatever its conditions. It can only lead to more rows. */
export function withoutConditions(link: Link): Link {
  return { ...link, join: link.join && { ...link.join, conditions: [] } };
}
