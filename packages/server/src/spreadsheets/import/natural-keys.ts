import { AmbitError, type OpenResource, type Option } from '@ambit/permissions';
import { type Column, isLink } from '../columns.ts';

const pageSize = 200;

/** Finds the rows that texts name by a reference's natural key, whether or not they are choices. */
export class NaturalKeys {
  readonly #known = new Map<Column, Map<string, Option[]>>();

  constructor(private readonly open: (resource: string) => OpenResource) {}

  /** Asks about many texts at once. The answers last until the next call for that column. */
  async prefetch(column: Column, texts: readonly string[]): Promise<void> {
    if (isLink(column) || !column.naturalKey) return;
    const known = new Map<string, Option[]>();
    this.#known.set(column, known);
    for (let start = 0; start < texts.length; start += pageSize) {
      const some = texts.slice(start, start + pageSize);
      const page = await this.#list(column, { in: some }, pageSize);
      const rows = page?.rows.map(({ id, label, values }) => ({
        id,
        label,
        key: String(values[column.naturalKey ?? '']),
      }));
      // Where Postgres has matched another spelling, nothing here can say which text it was.
      if (!rows || page?.nextCursor || rows.some(({ key }) => !some.includes(key))) continue;
      for (const text of some)
        known.set(
          text,
          rows.filter(({ key }) => key === text),
        );
    }
  }

  async find(column: Column, text: string): Promise<Option[]> {
    return this.#known.get(column)?.get(text) ?? (await this.#list(column, text, 2))?.rows ?? [];
  }

  async #list(
    column: Column,
    condition: unknown,
    limit: number,
  ): Promise<Awaited<ReturnType<OpenResource['list']>> | undefined> {
    if (isLink(column) || !column.naturalKey || !column.references) return undefined;
    try {
      return await this.open(column.references).list({ filter: { [column.naturalKey]: condition }, limit });
    } catch (error) {
      // Someone who may not list the targets can still name one, and the write will look it up.
      if (error instanceof AmbitError) return undefined;
      throw error;
    }
  }
}
