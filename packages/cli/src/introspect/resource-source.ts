import pluralize from 'pluralize';
import type { Join } from './join-tables.ts';
import { isSecret, labelColumns } from './labels.ts';
import { camelCase, capitalize, wordsOf } from './names.ts';
import { type Column, displayName, keyOf, type Relation } from './relation.ts';
import { callOf, Imports, objectOf, quote } from './source.ts';
import { type Declaration, propertyOf, type Table } from './table.ts';

interface NewLink extends Join {
  name: string;
  through: Declaration;
  readOnly?: boolean;
}

export interface NewResource {
  name: string;
  table: Table;
  links: NewLink[];
  readOnly: boolean;
}

/** Each gives the code that names something, and notes its import. */
export interface Writer {
  library(exported: string): string;
  tableOf(declaration: Declaration): string;
  columnOf(declaration: Declaration, column: string): string;
}

/** Code for a resource whose rules are known, in place of the empty policy. */
export interface Amendments {
  /** Statements that the others refer to. */
  before?: string | undefined;
  /** Options of the object type, and of the resource. */
  type: Record<string, string>;
  config: Record<string, string | false>;
  comment: string;
  rules: string;
}

const noRules = (): Amendments => ({
  type: {},
  config: {},
  comment: 'With no rules, only superusers get in. docs/existing-database.md shows how to write some.',
  rules: '() => ({})',
});

/** What a variable cannot be called, and what a policy is likely to import. */
const takenWords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package
  private protected public require exports return static super switch this throw true try typeof undefined var void
  while with yield actor all anonymous any everyone first matches not objectType policy resource staff through
  users via where xor`.split(/\s+/),
);

export function resourceSource(
  { name, table, links, readOnly }: NewResource,
  amend: (writer: Writer) => Amendments = noRules,
): string {
  const { relation } = table;
  const imports = new Imports();
  const library = (exported: string): string => imports.use('@ambit/permissions', exported);
  const tableOf = ({ specifier, variable }: Declaration): string => imports.use(specifier, variable);
  const columnOf = (owner: Declaration, column: string): string =>
    `${tableOf(owner)}.${propertyOf(owner, column)}`;
  const own = (columns: string[]): string => `[${columns.map((column) => columnOf(table, column))}]`;
  const amended = amend({ library, tableOf, columnOf });

  const variables = [table, ...links.map(({ through }) => through)].map(({ variable }) => variable);
  const type = takenWords.has(name) || variables.includes(name) ? `${name}Type` : name;
  const typeOptions = objectOf(
    {
      actions: JSON.stringify(readOnly ? ['view'] : ['view', 'create', 'update', 'delete', 'share']),
      key: (readOnly || !relation.primaryKey) && own(keyOf(relation) ?? []),
      ...amended.type,
    },
    true,
  );

  const [label, ...moreLabels] = labelColumns(relation);
  const config = objectOf(
    {
      ...titlesOf(name, relation),
      help: relation.comment && quote(relation.comment),
      section: relation.schema !== 'public' && quote(titleOf(relation.schema)),
      label: label && (moreLabels.length > 0 ? own([label, ...moreLabels]) : columnOf(table, label)),
      ...amended.config,
      readOnly: readOnly && 'true',
      fields: objectOf(
        Object.fromEntries(
          relation.columns.map((column) => [
            propertyOf(table, column.name),
            fieldOf(table, column, readOnly),
          ]),
        ),
        true,
      ),
      links: objectOf(Object.fromEntries(links.map((link) => [link.name, linkOf(link, columnOf)])), true),
    },
    true,
  );

  const body = `
    ${amended.before ?? ''}

    export const ${type} = ${callOf(library('objectType'), quote(name), tableOf(table), typeOptions)};

    // ${amended.comment}
    export const ${name}Policy = ${library('policy')}(${type}, ${amended.rules});

    export const ${name}Resource = ${callOf(library('resource'), type, config)};`;
  return `${imports}\n${body}\n`;
}

/** Most columns need nothing said, since a resource finds their titles and references by itself. */
function fieldOf(table: Table, column: Column, readOnly: boolean): string {
  const isRenamed = propertyOf(table, column.name) !== camelCase(column.name, '');
  return objectOf({
    title: isRenamed && quote(titleOf(column.name)),
    help: column.comment && quote(column.comment),
    read: isSecret(table.relation, column) && 'false',
    write: !readOnly && isChosenKey(table.relation, column) && "{ create: 'create' }",
  });
}

/** A resource leaves a key with a default to the database, which is right only where that default is new each time. */
function isChosenKey(relation: Relation, { name, expression, generated }: Column): boolean {
  const isFixed =
    expression !== null &&
    !generated &&
    /^('[^']*'::[^(]+|[\d.]+|true|false|now\(\)|CURRENT_\w+)$/.test(expression);
  return isFixed && (keyOf(relation)?.includes(name) ?? false);
}

function linkOf(
  { from, to, extras, through, readOnly }: NewLink,
  columnOf: (owner: Declaration, column: string) => string,
): string {
  return objectOf({
    from: columnOf(through, from.column),
    to: columnOf(through, to.column),
    write: readOnly && 'false',
    fields: objectOf(Object.fromEntries(extras.map(({ name }) => [propertyOf(through, name), '{}']))),
  });
}

/** Only those that a resource would not make of its name. */
function titlesOf(name: string, relation: Relation): Record<string, string | false> {
  const words = titleOf(relation.hasNamesake ? displayName(relation) : relation.name);
  const [one, many] = [pluralize.singular(words) || words, pluralize.plural(words)];
  return { title: one !== titleOf(name) && quote(one), pluralTitle: many !== `${one}s` && quote(many) };
}

function titleOf(name: string): string {
  return capitalize(wordsOf(name).join(' ') || name);
}
