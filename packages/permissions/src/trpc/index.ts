export { formatError } from './format-error.ts';
export { metaRouter } from './meta-router.ts';
export { allows, either, requires, requiresAny } from './middleware.ts';
export { type AmbitContext, guard, type Permission } from './permission.ts';
export { permissionsRouter } from './permissions/router.ts';
export { assertProtected, describeProcedures, type ProcedureDescription } from './procedures.ts';
export { resourceRouters } from './resource-router.ts';
