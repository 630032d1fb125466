import { type SQL, sql } from 'drizzle-orm';
import { bounds } from '../bounds.ts';
import { isPlainObject } from '../columns/json-value.ts';
import type { Operator } from '../contract/filter.ts';
import { badInput, echo } from '../input-errors.ts';
import { rowId } from '../inputs.ts';
import { type Field, isReadable } from '../model/field.ts';
import type { LinkModel } from '../model/model.ts';
import { allOf, inTurn, oneOf } from './combine.ts';
import { flag, listOf, operandOf, operatorsOf, testField } from './operators.ts';
import { clauses, linkedRows, type Related, referencedRow } from './related.ts';
import type { Source } from './source.ts';

const linkOperators = ['eq', 'ne', 'in', 'isEmpty', 'matches'] as const;

export async function filterCondition(source: Source, filter: unknown): Promise<SQL | undefined> {
  return filter === undefined ? undefined : new FilterReader().read(source, filter, 1);
}

/** Reads one filter, and counts what it asks for against the bounds. */
class FilterReader {
  #conditions = 0;
  #values = 0;
  #hops = 0;

  async read(source: Source, filter: unknown, depth: number): Promise<SQL> {
    if (depth > bounds.filterDepth) throw tooMuch(`${bounds.filterDepth} levels`);
    if (!isPlainObject(filter)) throw badInput('filter', 'A filter must be an object.');
    const entries = definedEntries(filter);
    if (entries.length === 0) this.#count(undefined);
    return allOf(...(await inTurn(entries, ([name, part]) => this.#entry(source, name, part, depth))));
  }

  async #entry(source: Source, name: string, part: unknown, depth: number): Promise<SQL> {
    if (name === 'not') return sql`${await this.read(source, part, depth + 1)} is not true`;
    if (name === 'and' || name === 'or') {
      if (!Array.isArray(part)) throw badInput('filter', `"${name}" takes a list of filters.`);
      if (part.length === 0) this.#count(undefined);
      const parts = await inTurn(part, (each) => this.read(source, each, depth + 1));
      return name === 'and' ? allOf(...parts) : oneOf(...parts);
    }
    const tests: [string, unknown][] = isPlainObject(part) ? definedEntries(part) : [['eq', part]];
    for (const [, operand] of tests) this.#count(operand);
    if (tests.length === 0) this.#count(undefined);
    const link = source.model.links.get(name);
    if (link) return allOf(...(await inTurn(tests, (test) => this.#link(source, link, test, depth))));
    const field = source.model.fields.get(name);
    if (!field || !isReadable(field)) throw badInput(`filter.${echo(name)}`, 'There is no such field.');
    return allOf(...(await inTurn(tests, (test) => this.#field(source, field, test, depth))));
  }

  async #field(
    source: Source,
    field: Field,
    [name, operand]: [string, unknown],
    depth: number,
  ): Promise<SQL> {
    const reference = source.model.references.get(field.name);
    const operator = knownOperator(field.name, name, operatorsOf(field, reference !== undefined));
    if (operator !== 'matches') return testField(field, await source.value(field), operator, operand);
    return reference ? this.#through(await referencedRow(source, reference), operand, depth) : sql`false`;
  }

  async #link(
    source: Source,
    link: LinkModel,
    [name, operand]: [string, unknown],
    depth: number,
  ): Promise<SQL> {
    const operator = knownOperator(link.name, name, linkOperators);
    const linked = await linkedRows(source, link);
    if (operator === 'matches') return this.#through(linked, operand, depth);
    if (operator === 'isEmpty') {
      return sql`${sql.raw(operandOf(link.name, flag, operand) ? 'not' : '')} ${this.#exists(linked)}`;
    }
    const ids = operandOf(link.name, listOf(rowId), operator === 'in' ? operand : [operand]);
    const found = this.#exists(linked, linked.join.hasId([link.own.column], ids));
    return operator === 'ne' ? sql`not ${found}` : found;
  }

  async #through(related: Related, filter: unknown, depth: number): Promise<SQL> {
    return this.#exists(related, await this.read(related.source, filter, depth + 1));
  }

  #exists(related: Related, condition?: SQL): SQL {
    this.#hops += 1;
    if (this.#hops > bounds.filterHops) throw tooMuch(`${bounds.filterHops} conditions on related rows`);
    return sql`exists (select ${clauses(related)} and ${allOf(condition)})`;
  }

  #count(operand: unknown): void {
    this.#conditions += 1;
    this.#values += Array.isArray(operand) ? operand.length : 0;
    if (this.#conditions > bounds.filterConditions) throw tooMuch(`${bounds.filterConditions} conditions`);
    if (this.#values > bounds.filterValues) throw tooMuch(`${bounds.filterValues} listed values`);
  }
}

function tooMuch(limit: string): Error {
  return badInput('filter', `A filter may have at most ${limit}.`);
}

function definedEntries(object: Record<string, unknown>): [string, unknown][] {
  return Object.entries(object).filter(([, value]) => value !== undefined);
}

function knownOperator<Known extends Operator>(field: string, name: string, known: readonly Known[]): Known {
  const operator = known.find((each) => each === name);
  if (operator) return operator;
  throw badInput(`filter.${field}`, `"${echo(name)}" does not apply here. Use one of: ${known.join(', ')}.`);
}
