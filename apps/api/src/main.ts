import { runServer } from '@ambit/server';
import config from '../ambit.config.ts';

await runServer(config);
