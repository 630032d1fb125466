// Plain JavaScript, because the API's process imports it, and runs with no compiler.

/**
 * What a user's file threw as it was loaded, with only those lines of the stack that are in their own files.
 *
 * @type {(error: unknown) => string}
 */
export function explainLoadFailure(error) {
  if (!(error instanceof Error)) return `The project does not load: ${error}`;
  const places = (error.stack ?? '')
    .split('\n')
    .filter((line) => /^\s+at .*:\d+/.test(line) && !/node_modules|node:/.test(line));
  return [`The project does not load: ${error.message}`, ...places].join('\n');
}

/** @type {(file: { default?: unknown }, path: string) => import('@ambit/server').Config} */
export function configIn(file, path) {
  if (typeof file.default === 'object' && file.default !== null) return file.default;
  const error = new Error(`${path} must end with "export default defineConfig({ … })".`);
  throw Object.assign(error, { stack: '' });
}
