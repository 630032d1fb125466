import { getTableColumns, sql } from 'drizzle-orm';
import type { Access } from '../../engine/index.ts';
import type { Directory } from '../../grants/index.ts';
import { type ObjectType, PolicyError } from '../../policy/index.ts';
import { type Catalog, labelOf, type Model, modelOf, Query, titleOf } from '../../resources/index.ts';

/** Names rows as their resources do, so a hidden row or field is as hidden here as there. */
export function directoryOf(catalog: Catalog, access: Access): Directory {
  return {
    titles(type) {
      const { title = titleOf(type.name), pluralTitle = title } = resourceOf(catalog, type) ?? {};
      return { title, pluralTitle };
    },
    labels: (type, ids) => catalog.labels(access, type.name, ids),
    async wording(type) {
      const model = resourceOf(catalog, type);
      if (!model) return undefined;
      const source = new Query(access).unaliased(model, 'many');
      // Only a field that the resource chose for its search: by default that takes in every long text.
      const detail = model.config.search && model.search.find((field) => !model.label.includes(field));
      return {
        label: await labelOf(source),
        detail: detail ? sql`left(${await source.value(detail)}::text, 200)` : sql`null::text`,
      };
    },
    guardedColumns(type) {
      const model = resourceOf(catalog, type);
      const guarded = new Map<string, string | false>();
      if (!model) return guarded;
      for (const [property, column] of Object.entries(getTableColumns(model.type.table))) {
        const field = model.fields.get(property);
        const read = field ? field.config.read : false;
        if (read !== undefined && !model.type.key.includes(column)) guarded.set(column.name, read);
      }
      return guarded;
    },
  };
}

function resourceOf(catalog: Catalog, type: ObjectType): Model | undefined {
  try {
    return modelOf(catalog, type.name);
  } catch (error) {
    if (error instanceof PolicyError) return undefined;
    throw error;
  }
}
