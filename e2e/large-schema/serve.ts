import { projectAt } from '../../packages/cli/src/project/index.ts';
import { startStandalone } from '../../packages/cli/src/standalone/index.ts';
import { connect } from '../../packages/server/src/database/index.ts';
import { runServer } from '../../packages/server/src/index.ts';
import { users } from '../../packages/server/src/schema/index.ts';
import { largeSchemaResources, largeSchemaSql } from './tables.ts';

// A program that fills the database at DATABASE_URL with 150 tables, and serves them with the dashboard.
const sql = connect(process.env.DATABASE_URL).$client;
await sql.unsafe(largeSchemaSql).finally(sql.end);
process.env.AMBIT_WEB_URL = (await startStandalone(projectAt(process.cwd()), 'start', {})).url;

const admin = { name: 'Ada Whitlock', email: 'admin@example.com', superuser: true, demo: true };
await runServer({
  resources: largeSchemaResources(),
  demo: { accounts: [], seed: async (db) => void (await db.insert(users).values(admin)) },
});
