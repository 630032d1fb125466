import { type SQL, sql } from 'drizzle-orm';
import { PolicyError } from './errors.ts';
import type { RowCondition, Rule } from './rules.ts';
import { variesByAsker } from './rules.ts';
import { termWords } from './words.ts';

type Matches = RowCondition & { kind: 'matches' };

/** The conditions that a join row must all meet. `place` names the rule, for errors. */
export function conditionsOf(place: string, rule: Rule<string> | undefined): RowCondition[] {
  if (!rule) return [];
  if (rule.kind === 'all') return rule.rules.flatMap((each) => conditionsOf(place, each));
  return [rule.kind === 'compare' ? rule : asOneCondition(place, rule)];
}

/** Alternatives become one condition, so that a membership which is given an end is still the same membership. */
function asOneCondition(place: string, rule: Rule<string>): Matches {
  if (rule.kind === 'matches') return rule;
  if (rule.kind === 'compare') return asSql(place, rule);
  if (rule.kind !== 'any' && rule.kind !== 'all' && rule.kind !== 'not')
    throw new PolicyError(
      `${place}: the condition of through() takes where(), matches(), all(), any() and not() only.`,
    );

  const parts = (rule.kind === 'not' ? [rule.rule] : rule.rules).map((each) => asOneCondition(place, each));
  const word = rule.kind === 'all' ? ' and ' : ' or ';
  const words = parts.map((part) => part.words).join(word);
  return {
    kind: 'matches',
    words: rule.kind === 'not' ? `it is not so that ${words}` : words,
    columns: [...new Set(parts.flatMap(({ columns }) => columns))],
    isFixed: parts.every(({ isFixed }) => isFixed),
    build(read) {
      const each = parts.map((part) => sql`(${part.build(read)})`);
      const joined = each.length > 0 ? sql.join(each, sql.raw(word)) : sql`false`;
      return rule.kind === 'not' ? sql`${joined} is not true` : joined;
    },
  };
}

function asSql(place: string, condition: RowCondition & { kind: 'compare' }): Matches {
  const { column, columns, comparison } = condition;
  if (variesByAsker(comparison)) {
    throw new PolicyError(
      `${place}: in the condition of through(), actor() and requested() cannot stand under any() or not(). Give one through() for each alternative.`,
    );
  }
  const parameter = (value: unknown): SQL => sql`${sql.param(value, column)}`;
  const test = (value: SQL): SQL => {
    if (comparison.operator === 'is null') return sql`${value} is null`;
    if ('value' in comparison)
      return sql`${value} ${sql.raw(comparison.operator)} ${parameter(comparison.value)}`;
    if (comparison.values.length === 0) return sql`false`;
    if (comparison.operator === 'overlaps') return sql`${value} && ${parameter(comparison.values)}`;
    return sql`${value} in ${comparison.values.map(parameter)}`;
  };
  const words = termWords(condition).replace(/^I/, 'i');
  return { kind: 'matches', words, columns, isFixed: true, build: (read) => test(read(column)) };
}
