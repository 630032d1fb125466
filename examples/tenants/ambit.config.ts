import { defineConfig } from '@ambit/server';
import { demo } from './ambit/demo.ts';
import { modules } from './ambit/resources/index.ts';

export default defineConfig({
  name: 'Planner',
  resources: modules,
  migrations: new URL('ambit/schema/migrations', import.meta.url),
  demo,
});
