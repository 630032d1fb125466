// The API alone, with no launcher, as tests and benchmarks run it. `npm start` begins at ambit.config.ts.
import { runServer } from '@ambit/server';
import config from '../ambit.config.ts';

await runServer(config);
