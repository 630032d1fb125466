import { limits } from './limits.ts';

/** More than a full page has. Each further value counts for the memory that superjson needs to write it. */
const ordinaryValues = 20_000;
const valueBytes = 128;

/** About the bytes of an answer's JSON, without writing it. The count stops once it is past the limit. */
export function sizeOf(answer: unknown): number {
  const open: object[] = [];
  let [bytes, values] = [0, 0];
  const visit = (value: unknown): void => {
    values += 1;
    if (values > ordinaryValues) bytes += valueBytes;
    if (typeof value === 'string') bytes += Buffer.byteLength(value) + 2;
    else if (typeof value !== 'object' || value === null) bytes += 2;
    else if (ArrayBuffer.isView(value)) bytes += value.byteLength;
    else if (bytes <= limits.answerBytes && !open.includes(value)) {
      open.push(value);
      bytes += 2;
      const isCollection = Array.isArray(value) || value instanceof Set || value instanceof Map;
      if (!isCollection) for (const key in value) bytes += key.length + 3;
      for (const member of isCollection ? value : Object.values(value)) visit(member);
      open.pop();
    }
  };
  visit(answer);
  return bytes;
}
