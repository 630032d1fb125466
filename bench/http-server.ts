import { connect } from '@ambit/db';
import { resourceRouters } from '@ambit/permissions/trpc';
import config from '../apps/api/ambit.config.ts';
import { createApp } from '../packages/server/src/app/app.ts';
import { contextFactory } from '../packages/server/src/procedures/context.ts';
import { procedure, router } from '../packages/server/src/procedures/trpc.ts';
import { serve } from '../packages/server/src/serving/node/server.ts';
import { readSettings } from '../packages/server/src/settings/settings.ts';
import { benchAmbit, catalog, resources } from './world/policies.ts';

// The real API process, with all of the app loaded, serving the benchmark's resources.
const settings = readSettings();
const db = connect(settings.databaseUrl, settings);
const app = createApp({ config, settings, db });
const api = {
  ...app,
  router: router(resourceRouters(procedure, catalog, resources)),
  createContext: contextFactory(benchAmbit(db), app, {}),
};
await serve(settings, api, app.log);

process.on('message', () => process.send?.(process.resourceUsage().maxRSS));
process.on('disconnect', () => process.exit(0));
process.send?.('ready');
