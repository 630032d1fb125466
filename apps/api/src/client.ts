import * as ambit from '@ambit/server/client';
import type config from '../ambit.config.ts';

export { type ClientOptions, isApiError, viewAsHeader } from '@ambit/server/client';

/** What the dashboard's `Slots` and `apiHooks` take their types from. */
export type Project = typeof config;
export type AppRouter = ambit.AppRouter<typeof config>;
export type Client = ambit.Client<typeof config>;

/** A client whose inputs and outputs are inferred from this project's tables and procedures. */
export const createClient: (options: ambit.ClientOptions) => Client = ambit.createClient<typeof config>;
