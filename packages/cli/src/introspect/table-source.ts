import { columnSource, PG_CORE } from './column-source.ts';
import { camelCase, Names } from './names.ts';
import { type Constraint, type DataType, type ForeignKey, referenceFrom, relationId } from './relation.ts';
import { callOf, Imports, objectOf, quote } from './source.ts';
import { propertyOf, type Table, type Tables } from './table.ts';

/** The Drizzle declaration of a table. Indexes and checks are left out, as nothing is migrated from it. */
export function tableSource(table: Table, tables: Tables): string {
  const { relation, variable } = table;
  const imports = new Imports();
  const core = (name: string): string => imports.use(PG_CORE, name);
  const enums = new Enums(core);

  const columnsAt = ({ target, targetColumns }: ForeignKey): string[] | undefined => {
    const other = tables.get(target);
    if (!other || !targetColumns.every((name) => other.properties.has(name))) return undefined;
    if (other !== table) imports.use(other.siblingSpecifier, other.variable);
    return targetColumns.map((name) => `${other.variable}.${propertyOf(other, name)}`);
  };
  const isJust = (name: string) => (constraint: Constraint | null) =>
    constraint?.columns.length === 1 && constraint.columns[0] === name;

  const columns = relation.columns.map((column) => {
    const isKey = isJust(column.name)(relation.primaryKey);
    const unique = relation.uniques.find(isJust(column.name));
    const reference = referenceFrom(relation, column.name);
    const [target] = (reference && columnsAt(reference)) ?? [];
    // The annotation is what lets tables refer to themselves and to each other.
    const references = (): string => `(): ${core('type AnyPgColumn')} => ${target}`;
    return [
      `${propertyOf(table, column.name)}: ${columnSource(column, imports, (type) => enums.variableOf(type))}`,
      isKey ? '.primaryKey()' : column.notNull ? '.notNull()' : '',
      unique ? callOf('.unique', quote(unique.name)) : '',
      reference && target
        ? callOf('.references', references(), objectOf({ onDelete: onDelete(reference) }))
        : '',
    ].join('');
  });

  const own = ({ columns }: Constraint): string =>
    columns.map((name) => `row.${propertyOf(table, name)}`).join(', ');
  const isWide = (constraint: Constraint | null): constraint is Constraint =>
    (constraint?.columns.length ?? 0) > 1;
  const constraints = [
    ...[relation.primaryKey]
      .filter(isWide)
      .map((key) => `${core('primaryKey')}({ name: ${quote(key.name)}, columns: [${own(key)}] })`),
    ...relation.uniques.filter(isWide).map((key) => `${core('unique')}(${quote(key.name)}).on(${own(key)})`),
    ...relation.foreignKeys.filter(isWide).flatMap((key) => {
      const theirs = columnsAt(key);
      if (!theirs) return [];
      const action = onDelete(key);
      const options = objectOf({
        name: quote(key.name),
        columns: `[${own(key)}]`,
        foreignColumns: `[${theirs}]`,
      });
      return `${core('foreignKey')}(${options})${action ? `.onDelete(${action})` : ''}`;
    }),
  ];
  const extras =
    constraints.length > 0 ? `(row): ${core('type PgTableExtraConfigValue')}[] => [${constraints}]` : '';

  const declare = relation.onPath ? core('pgTable') : `${schemaSource(relation.schema, core)}.table`;
  const declaration = callOf(declare, quote(relation.name), `{\n${columns.join(',\n')}\n}`, extras);
  return `${imports}\n\n${enums}\n\nexport const ${variable} = ${declaration};\n`;
}

function onDelete(key: ForeignKey): string | undefined {
  return key.onDelete === 'no action' ? undefined : quote(key.onDelete);
}

/** `pgSchema` refuses `public`, which must be named all the same where the search path misses it. */
function schemaSource(schema: string, core: (name: string) => string): string {
  return `${schema === 'public' ? `new ${core('PgSchema')}` : core('pgSchema')}(${quote(schema)})`;
}

/** Each file declares the enums that it uses, so that it stands alone. */
class Enums {
  readonly #names = new Names(['pgEnum']);
  readonly #declared = new Map<string, { variable: string; source: string }>();

  constructor(private readonly core: (name: string) => string) {}

  variableOf({ schema, name, enumValues }: DataType): string {
    const id = relationId(schema, name);
    const declared = this.#declared.get(id) ?? {
      variable: this.#names.claim(camelCase(`${name} enum`, 'type')),
      source: callOf(
        schema === 'public' ? this.core('pgEnum') : `${schemaSource(schema, this.core)}.enum`,
        quote(name),
        JSON.stringify(enumValues),
      ),
    };
    this.#declared.set(id, declared);
    return declared.variable;
  }

  toString(): string {
    return [...this.#declared.values()]
      .map(({ variable, source }) => `const ${variable} = ${source};`)
      .join('\n');
  }
}
