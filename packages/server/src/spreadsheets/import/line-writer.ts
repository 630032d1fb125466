import {
  AmbitError,
  type OpenResource,
  type ResourceDescription,
  type Row,
  type RowId,
} from '@ambit/permissions';

/** What one line asks for: a new row, or a change to one. */
export interface Write {
  id?: RowId;
  version?: string;
  values: Record<string, unknown>;
}

export type Written = { id?: RowId | undefined; error?: AmbitError | undefined };

/** Keeps lines' writes until they can be made as a set. A refusal undoes only its own line. */
export class LineWriter {
  #kept: { write: Write; tell(written: Written): void }[] = [];

  constructor(
    private readonly resource: ResourceDescription,
    private readonly operations: OpenResource,
    private readonly saveMany: (rows: Write[]) => Promise<Written[]>,
    private readonly reason: string | undefined,
  ) {}

  /** `tell` hears of the outcome by the end of the next `flush`. */
  async add(row: Row | undefined, values: Write['values'], tell: (written: Written) => void): Promise<void> {
    if (row && this.#needsNoUpdate(row, Object.keys(values))) {
      await this.flush();
      tell(await this.#link(row, values));
    } else {
      this.#kept.push({ write: row ? { id: row.id, version: row.version, values } : { values }, tell });
    }
  }

  async flush(): Promise<void> {
    const kept = this.#kept.splice(0);
    if (kept.length === 0) return;
    const outcomes = await this.saveMany(kept.map(({ write }) => write));
    for (const [index, written] of outcomes.entries()) kept[index]?.tell(written);
  }

  /** Links have a permission of their own, and a person's own link is no change to the row at all. */
  #needsNoUpdate({ can }: Row, names: readonly string[]): boolean {
    const links = this.resource.links.filter(({ name }) => names.includes(name));
    return links.length === names.length && (!can.includes('update') || links.every(({ own }) => own));
  }

  async #link({ id }: Row, values: Write['values']): Promise<Written> {
    try {
      // `link` reads each value, whatever its type says.
      return await this.operations.link({ id, values: values as never, reason: this.reason });
    } catch (error) {
      if (!(error instanceof AmbitError)) throw error;
      return { error };
    }
  }
}
