import pluralize from 'pluralize';
import { fieldsSource, linkFieldSource } from './field-source.ts';
import { deletionMarks, lockVersionOf } from './habits/stamps.ts';
import type { Join } from './join-tables.ts';
import { labelColumns } from './labels.ts';
import { titleOf } from './names.ts';
import { displayName, keyOf, type Relation } from './relation.ts';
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
  while with yield actor all anonymous any everyone first matches newId not objectType policy resource staff through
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
      ...(!readOnly && writingOf(table, (column) => columnOf(table, column))),
      fields: fieldsSource(table, readOnly, library),
      links: objectOf(
        Object.fromEntries(links.map((link) => [link.name, linkOf(link, { library, tableOf, columnOf })])),
        true,
      ),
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

/** What the table's app does as it deletes or edits a row. */
function writingOf(
  table: Table,
  columnOf: (column: string) => string,
): Record<string, string | false | undefined> {
  const [mark, ...moreMarks] = deletionMarks(table.relation).map(({ name }) => columnOf(name));
  const counter = lockVersionOf(table.relation);
  const version = counter && propertyOf(table, counter.name);
  return {
    softDelete: moreMarks.length > 0 ? `[${[mark, ...moreMarks]}]` : mark,
    hooks: version && `{ beforeUpdate: ({ row }) => ({ ${version}: row.${version} + 1 }) }`,
    '\n// With true, people read why a trigger refuses their change, whatever that quotes.\ntriggerMessages':
      table.relation.raises && 'false',
  };
}

function linkOf(
  { relation, from, to, extras, through, readOnly }: NewLink,
  { library, columnOf }: Writer,
): string {
  const fields = extras.map((column) => [
    propertyOf(through, column.name),
    linkFieldSource(relation, column, library),
  ]);
  return objectOf({
    from: columnOf(through, from.column),
    to: columnOf(through, to.column),
    write: readOnly && 'false',
    fields: objectOf(Object.fromEntries(fields)),
  });
}

/** Only those that a resource would not make of its name. */
function titlesOf(name: string, relation: Relation): Record<string, string | false> {
  const words = titleOf(relation.hasNamesake ? displayName(relation) : relation.name);
  const [one, many] = [pluralize.singular(words) || words, pluralize.plural(words)];
  return { title: one !== titleOf(name) && quote(one), pluralTitle: many !== `${one}s` && quote(many) };
}
