import { posix } from 'node:path';
import { type Archive, mostParts } from './archive.ts';
import { damaged, tooMany } from './refusals.ts';

/** A file of the archive that another refers to. */
export interface Relation {
  id: string;
  /** Such as `worksheet`, `chartsheet` or `table`. */
  type: string;
  path: string;
}

/** What the file at this path refers to, or with '' the archive itself. */
export async function readRelations(archive: Archive, from: string): Promise<Relation[]> {
  const folder = posix.dirname(`/${from}`);
  const list = posix.join(from ? folder : '/', '_rels', `${posix.basename(from)}.rels`).slice(1);
  const relations: Relation[] = [];
  if (archive.sizeOf(list) === undefined) return relations;
  await archive.visit(list, {
    open(element, { Id = '', Type = '', Target = '', TargetMode }) {
      // A sheet has one for each of its hyperlinks.
      if (element !== 'Relationship' || TargetMode === 'External' || Type.endsWith('/hyperlink')) return;
      const path = posix.resolve(folder, short(Target).replaceAll('\\', '/')).slice(1);
      const type = short(Type.slice(Type.lastIndexOf('/') + 1));
      if (relations.push({ id: short(Id), type, path }) > mostParts) throw tooMany(mostParts, 'parts');
    },
  });
  return relations;
}

/** Thousands of these names may be kept. A spreadsheet allows 31 characters. */
export function short(name: string): string {
  if (name.length > 200) throw damaged();
  return name;
}
