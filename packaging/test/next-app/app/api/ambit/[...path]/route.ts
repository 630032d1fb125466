import { createHandler } from '@ambit/server';
import config from '../../../../ambit.config';

const handler = createHandler(config, { apiPath: '/api/ambit', dashboardPath: '/staff' });

export { handler as GET, handler as POST };
