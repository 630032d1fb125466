import { StringDecoder } from 'node:string_decoder';
import sax from 'sax';
import { damaged } from './refusals.ts';

export type Attributes = Record<string, string | undefined>;

/** Elements are named without their namespace's prefix. A text may come in several pieces. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(piece: string): void;
}

/** The parser keeps every open tag. No spreadsheet writes ones that are nearly this long together. */
const mostOpenCharacters = 200_000;

export function xmlParser(visitor: XmlVisitor): { write(bytes: Buffer): void; end(): void } {
  const decoder = new StringDecoder();
  const parser = sax.parser(true);
  const heldBefore: number[] = [];
  let held = 0;
  const hold = (characters: number): void => {
    held += characters;
    if (held > mostOpenCharacters) throw damaged();
  };

  parser.onerror = () => {
    throw damaged();
  };
  parser.onopentagstart = ({ name }) => {
    heldBefore.push(held);
    hold(name.length);
  };
  parser.onattribute = ({ name, value }) => hold(name.length + value.length);
  // Attributes are plain strings unless the parser is asked to resolve namespaces.
  parser.onopentag = ({ name, attributes }) => visitor.open?.(localName(name), attributes as Attributes);
  parser.onclosetag = (name) => {
    held = heldBefore.pop() ?? 0;
    visitor.close?.(localName(name));
  };
  parser.ontext = (piece) => visitor.text?.(piece);
  parser.oncdata = parser.ontext;
  return { write: (bytes) => parser.write(decoder.write(bytes)), end: () => parser.close() };
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function isOn(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

/** What XML cannot hold is spelled `_xHHHH_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}
