import superjson, { type SuperJSONResult } from 'superjson';

type Container = Record<string, unknown>;

/** superjson refuses these keys, or spells them another way in a path. */
const unusualKey = /[.\\]|^(__proto__|constructor|prototype)$/;

/**
 * Gives just what `superjson.serialize` does. That copies every object and remembers its path, which for a page of
 * rows takes longer than Postgres did. This asks it only about dates and the like, and copies only what holds one.
 * An answer with anything else, such as a `Map` or one object in two places, is left to superjson whole.
 */
export function serialize(answer: unknown): SuperJSONResult {
  if (!isContainer(answer)) return superjson.serialize(answer);
  const seen = new Set<unknown>();
  const path: (string | number)[] = [];
  const types: Container = {};
  let isUsual = true;

  function convert(value: unknown): unknown {
    if (isJsonScalar(value) || !isUsual) return value;
    if (typeof value === 'object') {
      isUsual = !seen.has(value) && (isContainer(value) || value instanceof Date);
      seen.add(value);
      if (!isUsual) return value;
      if (isContainer(value)) return convertMembers(value);
    }
    const { json, meta } = superjson.serialize(value);
    if (meta?.values) types[path.join('.')] = meta.values;
    return json;
  }

  function convertMembers(container: Container): unknown {
    let converted = container;
    for (const key of Array.isArray(container) ? container.keys() : Object.keys(container)) {
      if (typeof key === 'string' && unusualKey.test(key)) isUsual = false;
      const member = container[key];
      path.push(key);
      const json = convert(member);
      path.pop();
      if (Object.is(json, member)) continue;
      if (converted === container) converted = Object.assign(Array.isArray(container) ? [] : {}, container);
      converted[key] = json;
    }
    return converted;
  }

  const json = convert(answer);
  if (!isUsual) return superjson.serialize(answer);
  // The parts have the types that superjson gave them.
  return { json, ...(Object.keys(types).length > 0 && { meta: { values: types, v: 1 } }) } as SuperJSONResult;
}

function isJsonScalar(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  return value === null || typeof value === 'string' || typeof value === 'boolean';
}

function isContainer(value: unknown): value is Container {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === Array.prototype || prototype === null;
}
