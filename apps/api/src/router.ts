/** The project's own routers, by their names in the API. Each is built from `procedure` in trpc.ts. */
export const procedures = {};
