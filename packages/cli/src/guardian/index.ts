export { addWithGuardian } from './add-with-guardian.ts';
export { bookkeepingTables } from './django-tables.ts';
export { stopFollowingRevocations } from './ledger.ts';
export { hasDjangoRules } from './model-source.ts';
