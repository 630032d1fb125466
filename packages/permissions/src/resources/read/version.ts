import { hash as digest } from 'node:crypto';
import { sql } from 'drizzle-orm';
import type { Access } from '../../engine/index.ts';
import { toWire } from '../columns/wire.ts';
import type { Values } from '../model/declaration.ts';
import type { Field } from '../model/field.ts';
import type { LinkModel, Model } from '../model/model.ts';
import { isRuleLink } from '../model/needs.ts';
import { commas, inTurn } from './combine.ts';
import { clauses, linkedRows } from './related.ts';
import type { CellReader, Selection } from './selection.ts';
import type { Source } from './source.ts';

/** A hash of the readable values and, after a dot, one of the visible links if there are any. */
export function versionOf(readable: readonly Field[], wire: Values, linksDigest = ''): string {
  const values = hash(JSON.stringify(readable.map(({ name }) => [name, wire[name]])));
  return linksDigest ? `${values}.${hash(linksDigest)}` : values;
}

export function withoutLinks(version: string): string {
  return version.replace(/\..*/s, '');
}

/** Text that changes with the row's visible links, and is empty if it has none. */
export async function selectLinksDigest(selection: Selection, parent: Source): Promise<CellReader<string>> {
  const sums = await inTurn(versionedLinks(parent.query.access, parent.model), async (link) => {
    const linked = await linkedRows(parent, link);
    const fields = [link.own, ...link.fields.values()];
    const values = commas(fields.map((field) => toWire(field, linked.join.column(field.column))));
    // A sum needs no order and no memory, however many the links.
    return selection.add<string | null>(
      sql`(select to_json(sum(hashtextextended(array_to_json(array[${values}])::text, 0))::text) ${clauses(linked)})`,
    );
  });
  return (cells) => (sums.some((sum) => sum(cells) !== null) ? sums.map((sum) => sum(cells)).join() : '');
}

/** A readable time stamp already changes with the links that are written from this end, which saves reading them. */
function versionedLinks(access: Access, { fields, links }: Model): LinkModel[] {
  const isStamped = [...fields.values()].some(
    ({ config, kind }) =>
      config.stamp === 'update' && config.read === undefined && kind.startsWith('timestamp'),
  );
  return [...links.values()].filter((link) => !link.config.own && (!isStamped || isRuleLink(access, link)));
}

function hash(text: string): string {
  return digest('sha256', text, 'base64url').slice(0, 22);
}
