import { getTableName } from 'drizzle-orm';
import { assertKnown, PolicyError } from '../../policy/index.ts';
import type { Choices, TargetConfig } from '../contract/field-config.ts';
import { fieldFor } from './declaration.ts';
import { type Field, isReadable } from './field.ts';
import { foreignKeysLedBy } from './foreign-keys.ts';
import type { Model, Pair, Reference } from './model.ts';
import { titleOf } from './titles.ts';

interface Neighbours {
  /** Names the field or link, for errors. */
  place: string;
  models: readonly Model[];
  /** The columns of the table that holds the reference. */
  siblings: readonly Field[];
  /** The fields that `dependsOn` can name. */
  parentFields: ReadonlyMap<string, Field>;
}

/** The reference that a column makes, as configured or as its foreign key says; or none. */
export function referenceOf(own: Field, config: TargetConfig, around: Neighbours): Reference | undefined {
  const found = findTarget(own, config, around);
  if (!found) return undefined;
  const { place, parentFields } = around;
  const { target, theirs, alongWith, narrowedBy = [] } = found;
  const visible = [...target.fields.values()].filter(isReadable);
  const declared = Object.entries(config.dependsOn ?? {}).flatMap(([name, column]) => {
    assertKnown(`${place}, dependsOn: there is no field`, name, [...parentFields.keys()]);
    const field = parentFields.get(name);
    return field ? { own: field, theirs: fieldFor(`${place}, dependsOn`, visible, column) } : [];
  });
  if (config.findOrCreate && !config.naturalKey)
    throw new PolicyError(`${place}: findOrCreate needs a naturalKey.`);
  return {
    target,
    alongWith,
    name: own.name,
    title: own.config.title ?? titleOf(own.name.replace(/(?<=.)(Id|ID|_id)$/, '')),
    own,
    theirs,
    dependsOn: [...alongWith, ...narrowedBy.map((pair) => ({ ...pair, isOptional: true })), ...declared],
    choices: choicesOf(place, target, config.choices),
    naturalKey: config.naturalKey && fieldFor(`${place}, naturalKey`, visible, config.naturalKey),
    findOrCreate: config.findOrCreate ?? false,
  };
}

function choicesOf(place: string, target: Model, given: Choices | undefined): Reference['choices'] {
  const choices =
    typeof given === 'string' || (given && 'length' in given) ? { actions: given } : (given ?? {});
  for (const action of [choices.actions ?? []].flat()) {
    assertKnown(`${place}, choices: ${target.name} has no action`, action, target.type.actions);
  }
  return choices;
}

function findTarget(
  own: Field,
  { references, choices, naturalKey, dependsOn }: TargetConfig,
  { place, models, siblings, parentFields }: Neighbours,
): { target: Model; theirs: Field; alongWith: Pair[]; narrowedBy?: Pair[] } | undefined {
  const candidates = references ? models.filter(({ type }) => type === references) : models;
  const keys = foreignKeysLedBy(own, siblings);
  const [narrowest, ...wider] = keys.flatMap(({ local, table, columns }) => {
    const target = candidates.find(({ type }) => type.table === table);
    if (!target) return [];
    const pairs = local.flatMap((field, index) => {
      const column = columns[index];
      return column ? { own: field, theirs: fieldFor(place, target.columns, column) } : [];
    });
    const theirs = pairs.pop()?.theirs;
    return theirs ? { target, theirs, alongWith: pairs } : [];
  });
  if (narrowest) {
    const { target, theirs } = narrowest;
    if (!target.key.every((field) => field === theirs)) return narrowest;
    // The field holds the target's whole key, so the other columns are not needed to find it. They narrow the choices.
    const isField = ({ own }: Pick<Pair, 'own'>): boolean => parentFields.get(own.name) === own;
    const narrowedBy = [narrowest, ...wider]
      .filter((key) => key.target === target && key.theirs === theirs)
      .flatMap(({ alongWith }) => alongWith)
      .filter((pair) => isField(pair) || (isField({ own }) && narrowest.alongWith.includes(pair)));
    const isWhole = narrowest.alongWith.every((pair) => narrowedBy.includes(pair));
    return isWhole ? { target, theirs, alongWith: [], narrowedBy } : narrowest;
  }
  if (!references) {
    if (choices || naturalKey || dependsOn) {
      throw new PolicyError(
        `${place}: say what it "references", or add that table's resource to the catalog.`,
      );
    }
    return undefined;
  }
  const [target] = candidates;
  if (!target) throw new PolicyError(`${place}: ${references.name} has no resource. Add one to the catalog.`);
  const [theirs, ...more] = target.key;
  const [other] = keys;
  if (other && !own.key) {
    throw new PolicyError(
      `${place}: its foreign key is to ${getTableName(other.table)}, not to ${target.name}.`,
    );
  }
  if (!theirs || more.length > 0 || own.array) {
    throw new PolicyError(
      `${place}: it cannot hold the key of ${target.name}. Declare a foreign key, or use a link.`,
    );
  }
  return { target, theirs, alongWith: [] };
}
