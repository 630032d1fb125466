// What drizzle-kit is shown: the schema's exports, less Ambit's, which Ambit migrates itself.
const ambits = new Set(Object.values(require('@ambit/server/schema')));
const exported = Object.entries(require('../src/schema/index.ts'));

module.exports = Object.fromEntries(
  exported.filter(([, value]) => !ambits.has(/** @type {never} */ (value))),
);
