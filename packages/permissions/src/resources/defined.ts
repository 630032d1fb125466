/** Leaves out what is undefined, so that an answer is the same in plain JSON. */
export function defined<Members extends object>(members: Members): Partial<Members> {
  // Dropping members is all that Partial says.
  return Object.fromEntries(
    Object.entries(members).filter(([, value]) => value !== undefined),
  ) as Partial<Members>;
}
