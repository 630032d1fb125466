import { migrations } from '@ambit/db';
import { defineConfig } from '@ambit/server';
import { demo } from './src/demo/index.ts';
import { modules } from './src/resources/index.ts';
import { procedures } from './src/router.ts';

export default defineConfig({
  name: 'Ambit',
  resources: modules,
  procedures,
  migrations,
  demo,
});
