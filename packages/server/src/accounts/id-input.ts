import { z } from 'zod';

/** A user's or a group's key, in any form that a resource gives or takes. */
export const idInput = z.union([z.number(), z.string(), z.bigint()]);
