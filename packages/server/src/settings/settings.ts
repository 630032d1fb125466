import { resolve } from 'node:path';
import { z } from 'zod';
import { SetupError } from '../database/index.ts';
import { isRange, localOrigin } from '../network/index.ts';
import { accountSettings, accountVariables } from './account-settings.ts';
import { mailSettings, mailVariables } from './mail-settings.ts';
import { notificationSettings, notificationVariables } from './notification-settings.ts';

const flag = z.stringbool('must be 1 or 0');
const list = z.string().transform((text) => text.split(/[\s,]+/).filter(Boolean));
const httpUrl = z.url({ protocol: /^https?$/, error: 'must be an address such as https://example.com' });
const postgresUrl = z
  .string()
  .refine((url) => !/^prisma(\+postgres)?:/.test(url), {
    error: "must be the database's direct address, postgres://…, since only Prisma's client can use this one",
    abort: true,
  })
  .regex(/^postgres(ql)?:\/\//, 'must look like postgres://user:password@host/name');

function whole(least: number, most: number): z.ZodType<number> {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.coerce.number(error).int(error).min(least, error).max(most, error);
}

/** Every variable that Ambit reads. docs/operations.md describes each, and a test holds it to that. */
export const variables = z.object({
  PORT: whole(1, 65_535).default(3000),
  HOST: z.string().default('127.0.0.1'),
  DATABASE_URL: postgresUrl.optional(),
  AMBIT_URL: httpUrl.optional(),
  AMBIT_DASHBOARD_PATH: z
    .string()
    .regex(/^(\/[\w.~-]+)+$/, 'must look like /admin')
    .optional(),
  AMBIT_DATA_DIR: z.string().default('.ambit'),
  AMBIT_SECRET: z.string().min(32, 'must be at least 32 characters long').optional(),
  AMBIT_DEMO: flag.optional(),
  AMBIT_TRUSTED_PROXIES: list
    .refine((ranges) => ranges.every(isRange), 'must list addresses or ranges, such as 127.0.0.1,10.0.0.0/8')
    .default([]),
  AMBIT_POOL_SIZE: whole(2, 1000).default(10),
  AMBIT_STATEMENT_SECONDS: whole(1, 3600).default(30),
  AMBIT_CALLS_PER_MINUTE: whole(0, 100_000_000).default(30_000),
  AMBIT_LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], 'must be debug, info, warn, error or silent')
    .default('info'),
  AMBIT_TESTER: flag.optional(),
  ...accountVariables.shape,
  ...mailVariables.shape,
  ...notificationVariables.shape,

  // Set by the launcher for the processes that it starts.
  AMBIT_EMBEDDED_URL: postgresUrl.optional(),
  AMBIT_WEB_URL: httpUrl.optional(),
  NODE_ENV: z.string().optional(),
});

export type Environment = Record<string, string | undefined>;
export type Variables = z.infer<typeof variables>;
export type Settings = ReturnType<typeof readSettings>;

/** An empty variable counts as unset. An error names the variable but never its value, which may be secret. */
export function readVariables(environment: Environment = process.env): Variables {
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value));
  const { data, error } = variables.safeParse(given);
  if (data) return data;
  throw new SetupError(error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`).join(' '));
}

/** Where on its origin Ambit answers. Each path starts with a slash, and does not end with one. */
export interface Paths {
  /** `/api` by default. Under it are `/trpc`, `/auth`, `/health`, `/export` and `/import`. */
  apiPath?: string;
  /** Where the dashboard is, for links in mail. By default it is AMBIT_DASHBOARD_PATH, or the root. */
  dashboardPath?: string;
}

export function readSettings(environment: Environment = process.env, paths: Paths = {}) {
  const env = readVariables(environment);
  const { apiPath = '/api', dashboardPath = env.AMBIT_DASHBOARD_PATH ?? '' } = paths;
  const databaseUrl = env.DATABASE_URL ?? env.AMBIT_EMBEDDED_URL;
  if (!databaseUrl || !env.AMBIT_SECRET) {
    throw new SetupError(
      'Set both DATABASE_URL and AMBIT_SECRET. Only "ambit start" provides them by itself.',
    );
  }
  const url = new URL(env.AMBIT_URL ?? localOrigin(env.HOST, env.PORT)).origin;
  return {
    port: env.PORT,
    host: env.HOST,
    /** The origin that people type, for links in mail and for the cookie's security. */
    url,
    apiPath,
    dashboardPath,
    dashboardUrl: url + dashboardPath,
    webUrl: env.AMBIT_WEB_URL,
    databaseUrl,
    dataDir: resolve(env.AMBIT_DATA_DIR),
    secret: env.AMBIT_SECRET,
    development: env.NODE_ENV === 'development',
    demo: env.AMBIT_DEMO ?? !env.DATABASE_URL,
    /** Demo accounts may sign in from anywhere only when the operator asked for the demo by name. */
    demoExplicit: env.AMBIT_DEMO === true,
    trustedProxies: env.AMBIT_TRUSTED_PROXIES,
    poolSize: env.AMBIT_POOL_SIZE,
    statementSeconds: env.AMBIT_STATEMENT_SECONDS,
    callsPerMinute: env.AMBIT_CALLS_PER_MINUTE,
    logLevel: env.AMBIT_LOG_LEVEL,
    /** Unset, the API tester follows the demo and development. */
    tester: env.AMBIT_TESTER,
    ...accountSettings(env),
    ...mailSettings(env),
    ...notificationSettings(env),
  };
}
