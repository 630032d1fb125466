import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Link } from './links.ts';
import { inWords } from './names.ts';
import type { ObjectType } from './object-type.ts';
import type { Comparison } from './rules.ts';
import { propertyOf } from './table-keys.ts';
import { INSIDER, tenantTypeOf } from './tenants.ts';
import type { Relation, StoredGrants, Term } from './terms.ts';

// Each clause has two forms, chosen by `holds`, so that an explanation can state what is so.

const OPERATOR_WORDS = {
  '=': ['is', 'is not'],
  '<>': ['differs from', 'does not differ from'],
  '<': ['is below', 'is not below'],
  '<=': ['is at most', 'is not at most'],
  '>': ['is above', 'is not above'],
  '>=': ['is at least', 'is not at least'],
  in: ['is among', 'is not among'],
  contains: ['includes', 'does not include'],
  overlaps: ['includes one of', 'includes none of'],
};

/** Actions that read well with their row straight after them. */
const PLAIN_VERBS = ['view', 'list', 'read', 'create', 'update', 'edit', 'delete', 'share', 'manage'];

export const columnWords = (column: PgColumn): string => inWords(propertyOf(column)).replace(/ id$/, '');
const valueWords = (value: unknown): string =>
  value instanceof Date ? value.toISOString() : `“${String(value)}”`;
const orList = (words: readonly string[]): string =>
  new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(words);

function comparisonWords(
  [owner, whose]: readonly [string, string],
  { column, comparison }: { column: PgColumn; comparison: Comparison },
  holds: boolean,
): string {
  const name = `“${columnWords(column)}”`;
  const is = holds ? 'is' : 'is not';
  if (comparison.operator === 'is null') return `${whose} ${name} ${is} empty`;
  if ('values' in comparison) {
    const verb = comparison.operator === 'in' ? is : OPERATOR_WORDS.contains[holds ? 0 : 1];
    return `${whose} ${name} ${verb} ${orList(comparison.values.map(valueWords)) || 'one of no values'}`;
  }
  const compared = `${whose} ${name} ${OPERATOR_WORDS[comparison.operator][holds ? 0 : 1]}`;
  if ('actorColumn' in comparison) return `${compared} the person’s “${columnWords(comparison.actorColumn)}”`;
  if ('requested' in comparison)
    return comparison.isActiveTenant
      ? `It ${is} the active one`
      : `${compared} the request’s “${inWords(comparison.requested)}”`;
  if (comparison.value === true && comparison.operator === '=') return `${owner} ${is} marked ${name}`;
  if (typeof comparison.value === 'boolean') return `${compared} ${comparison.value ? 'yes' : 'no'}`;
  return `${compared} ${valueWords(comparison.value)}`;
}

/** "The person may view its site", or "The person has the role manager on it". */
export function relationWords(
  { type, name }: Pick<Relation, 'type' | 'name'>,
  row: string,
  holds: boolean,
): string {
  const has = `The person ${holds ? 'has' : 'does not have'}`;
  const may = `The person ${holds ? 'may' : 'may not'}`;
  const words = inWords(name);
  const isAction = type.actions.includes(name);
  if (name === INSIDER) return memberWords(type, holds);
  if (!type.table) return `${has} the ${inWords(type.name)} ${isAction ? 'permission' : 'role'} “${words}”`;
  if (!isAction) return `${has} the role ${words} on ${row}`;
  return PLAIN_VERBS.includes(name) ? `${may} ${words} ${row}` : `${may} “${words}” on ${row}`;
}

function memberWords(type: ObjectType, holds: boolean): string {
  const tenant = tenantTypeOf(type);
  const which = tenant?.asTenant?.active ? ', with that as the active one' : '';
  return `The person ${holds ? 'is' : 'is not'} a member of its ${inWords(tenant?.name ?? '')}${which}`;
}

function linkWords({ to, join }: Link, target: Relation): string {
  const [column, ...more] = to;
  const type = inWords(target.type.name);
  if (join) return `a linked ${type}`;
  return `its ${column && more.length === 0 ? columnWords(column) : type}`;
}

function grantedWords({ type, permissions }: StoredGrants): string {
  const actions = permissions.filter((name) => type.actions.includes(name));
  const roles = permissions.filter((name) => !actions.includes(name)).map(inWords);
  const parts = [
    ...actions.map((name) => `“${inWords(name)}”`),
    ...(roles.length > 0 ? [`the role ${orList(roles)}`] : []),
  ];
  return parts.join(' or ');
}

/** A term as a clause that a person can read; for a term with parts, the clause that introduces them. */
export function termWords(term: Term, holds = true): string {
  const is = holds ? 'is' : 'is not';
  switch (term.kind) {
    case 'any':
      return holds ? 'Any of these' : 'None of these';
    case 'all':
      return holds ? 'All of these' : 'Not all of these';
    case 'not':
      if (term.deny)
        return holds
          ? 'Not denied by this'
          : `It is denied by a rule${term.message ? `: ${term.message}` : ''}`;
      return holds ? 'Not this' : 'This is so, and must not be';
    case 'first':
      return `It ${is} among the first ${term.count} for which this is so`;
    case 'constant':
      return term.value ? 'It is open to everyone' : 'It is left to superusers';
    case 'signedIn':
      return `The person ${is} signed in`;
    case 'staff':
      return `The person ${is} staff`;
    case 'shareLink':
      return `The person ${holds ? 'came' : 'did not come'} by a share link`;
    case 'user':
      return `The person ${is} the one whom the rule names`;
    case 'attribute':
      return comparisonWords(['The person', 'The person’s'], term, holds);
    case 'compare':
      return comparisonWords(['It', 'Its'], term, holds);
    case 'matches':
    case 'request':
      return holds
        ? term.words.charAt(0).toUpperCase() + term.words.slice(1)
        : `It is not so that ${term.words}`;
    case 'stored':
      return `The person ${holds ? 'was' : 'was not'} granted ${grantedWords(term)}`;
    case 'holder': {
      const [column] = term.link.to;
      const role = inWords(term.role);
      if (!column || term.link.join) return `The person ${is} listed on it as ${role}`;
      return `The person ${is} named in its “${columnWords(column)}”, which ${holds ? 'gives' : 'would give'} the role ${role}`;
    }
    case 'same':
      return relationWords(term.relation, 'it', holds);
    case 'via':
      return relationWords(term.relation, linkWords(term.link, term.relation), holds);
    case 'on':
      return relationWords(term.relation, `a certain ${inWords(term.relation.type.name)}`, holds);
  }
}

export function partsOf(term: Term): readonly Term[] {
  if (term.kind === 'any' || term.kind === 'all') return term.terms;
  return term.kind === 'not' || term.kind === 'first' ? [term.term] : [];
}

export interface RuleInWords {
  text: string;
  parts: RuleInWords[];
}

export function ruleWords(term: Term): RuleInWords {
  if (term.kind === 'not' && !term.deny && term.term.kind !== 'constant' && partsOf(term.term).length === 0)
    return { text: termWords(term.term, false), parts: [] };
  return { text: termWords(term), parts: partsOf(term).map(ruleWords) };
}

/** A whole term on one line. */
export function ruleSentence(term: Term): string {
  const sentence = ({ text, parts }: RuleInWords): string =>
    parts.length > 0 ? `${text}: (${parts.map(sentence).join('; ')})` : text;
  return sentence(ruleWords(term));
}
