import {
  type Access,
  AmbitError,
  type Catalog,
  type Change,
  type OpenResource,
  type Row,
  unrestricted,
} from '@ambit/permissions';
import { type Column, completeLinks, includeLinks } from '../columns.ts';

export type Query = Pick<NonNullable<Parameters<OpenResource['list']>[0]>, 'filter' | 'search' | 'sort'>;

/** Reads one resource for a download, each page with the permissions of that moment. */
export class PageReader {
  /** The rows of the last page, with the fields that were readable. */
  #last: Change[] = [];

  constructor(
    private readonly catalog: Catalog,
    private readonly resource: string,
    private readonly renew: () => Promise<Access>,
  ) {}

  /** Throws what `list` would. Its one row then stands for the last page, so that a loss before the first is noticed too. */
  async begin(access: Access, query: Query): Promise<void> {
    this.#remember((await this.catalog.open(access, this.resource).list({ ...query, limit: 1 })).rows);
  }

  async *pages(columns: Column[], query: Query): AsyncGenerator<Row[]> {
    const { catalog, resource } = this;
    let cursor: string | null = null;
    do {
      const access = await this.renew();
      const operations = catalog.open(access, resource);
      const page = await operations.list({ ...query, include: includeLinks(columns), cursor, limit: 200 });
      for (const row of page.rows) await completeLinks(operations, row);
      await this.#assertNothingLost(access);
      this.#remember(page.rows);
      if (page.rows.length > 0) yield page.rows;
      cursor = page.nextCursor;
    } while (cursor);
  }

  #remember(rows: readonly Row[]): void {
    const { resource } = this;
    this.#last = rows.map(({ id, values }) => ({
      resource,
      id,
      kind: 'create',
      fields: Object.keys(values),
    }));
  }

  /**
   * A list just leaves out what is no longer allowed, so after a revocation the file would end early and
   * look whole. The last page shows such a loss, however it came about. A row that was deleted is no loss.
   */
  async #assertNothingLost(access: Access): Promise<void> {
    const { catalog, resource } = this;
    if (this.#last.length === 0) return;
    const seen = await catalog.seen(access, resource, this.#last);
    const lost = this.#last
      .filter(({ fields }, index) => !seen[index]?.listed || seen[index].fields.length < fields.length)
      .map(({ id }) => id);
    if (lost.length === 0) return;
    const { access: system } = unrestricted(access, 'to tell a row that is now hidden from one that is gone');
    if ((await catalog.labels(system, resource, lost)).size > 0)
      throw new AmbitError('FORBIDDEN', 'You may no longer see all that this file holds.');
  }
}
