import {
  type Access,
  type Ambit,
  type MissingIndex,
  missingIndexes,
  policyIndexes,
  settingsBehind,
} from '../engine/index.ts';
import { assertKnown, PolicyError, type RowId } from '../policy/index.ts';
import { operationsOf } from './bind-operations.ts';
import type { Work } from './contract/config.ts';
import type { ChildCount, ResourceDescription, ResourceSummary } from './contract/description.ts';
import type { Change, Open, OpenResource, Resource, WriteListener } from './contract/resource.ts';
import type { Shape } from './contract/rows.ts';
import type { SaveMany } from './contract/save-many.ts';
import { describe, summarize } from './describe.ts';
import { type SeenChange, seenChanges } from './history/seen-changes.ts';
import { connect } from './model/connect.ts';
import { resourceIndexes } from './model/indexes.ts';
import type { Model } from './model/model.ts';
import { childCounts } from './read/child-counts.ts';
import { inTurn } from './read/combine.ts';
import { labels } from './read/get.ts';
import { explainedAtCommit } from './write/constraint-errors.ts';
import { Saver } from './write/save-many.ts';
import { type CallSite, inUnit, type Registry, type Unit, workOf } from './write/unit.ts';

/** An app's resources, joined to each other. */
export interface Catalog {
  /**
   * A resource's operations, with the same enforcement as its router. Given an access that is in a
   * transaction, they run in it.
   *
   * @example await catalog.open(access, ticketResource).update({ id, values: { title } })
   */
  open<S extends Shape, Inputs>(
    access: Access,
    resource: Resource<string, S, Inputs>,
  ): OpenResource<S, Inputs>;
  open(access: Access, name: string): OpenResource;
  /**
   * Makes many writes one, of which listeners hear once. A dry run undoes them, and still gives the result.
   * With `idsOnly`, each write returns just its row's id, which is much quicker.
   */
  transaction<Result>(
    access: Access,
    work: (work: Work & { saveMany: SaveMany }) => Promise<Result>,
    options?: { dryRun?: boolean; idsOnly?: boolean },
  ): Promise<Result>;
  /** The resources that the actor might see or add to, as the actor may see them. */
  describe(access: Access): Promise<ResourceDescription[]>;
  /** The same resources, without their fields, links, child tables and actions. */
  summarize(access: Access): Promise<ResourceSummary[]>;
  /** One of them. Null alike for a name that no resource has, and for one that `describe` leaves out. */
  describeOne(access: Access, name: string): Promise<ResourceDescription | null>;
  /** The child tables in which the actor may list rows of this parent, counted in one statement. */
  childCounts(access: Access, name: string, id: RowId): Promise<ChildCount[]>;
  /** The labels of those rows that the actor may see, by `String(id)`. A type with no resource has none. */
  labels(access: Access, name: string, ids: readonly RowId[]): Promise<Map<string, string>>;
  /** What the actor may know, now, of each of one resource's changes: null if nothing. For a listener that tells people. */
  seen(access: Access, name: string, changes: readonly Change[]): Promise<(SeenChange | null)[]>;
  /** As `ambit.missingIndexes()`, and also those by which the lists of large tables sort, filter and search. */
  missingIndexes(ambit: Ambit): Promise<MissingIndex[]>;
}

const registries = new WeakMap<Catalog, Registry>();

/** Throws if the resources do not fit together. */
export function createCatalog(
  resources: readonly Resource[],
  { listeners = [] }: { listeners?: readonly WriteListener[] } = {},
): Catalog {
  const models = connect(resources.map(({ declaration }) => declaration));
  const opener =
    (site: CallSite): Open =>
    (resource: Resource | string) =>
      operationsOf(site, modelOf(catalog, resource));
  const registry: Registry = { models, listeners, opener };
  const catalog: Catalog = {
    open: (access: Access, resource: Resource | string) =>
      operationsOf({ registry, access }, modelOf(catalog, resource)),
    transaction(access, work, options) {
      let changes: readonly Change[] = [];
      const run = async (unit: Unit): Promise<Awaited<ReturnType<typeof work>>> => {
        changes = unit.changes;
        const savers = new Map<Model, Saver>();
        const saveMany = saveManyIn(catalog, unit, savers);
        const result = await work({ ...workOf({ ...unit, idsOnly: options?.idsOnly }), saveMany });
        if (!options?.dryRun) for (const saver of savers.values()) await saver.finish();
        return result;
      };
      return inUnit({ registry, access }, run, options).catch((error: unknown) => {
        const written = changes.flatMap(({ resource }) => models.get(resource) ?? []);
        throw explainedAtCommit(error, written);
      });
    },
    describe: async (access) =>
      (await inTurn(models.values(), (model) => describe(access, model))).filter((each) => each !== null),
    summarize: async (access) =>
      (await inTurn(models.values(), (model) => summarize(access, model))).filter((each) => each !== null),
    async describeOne(access, name) {
      const model = models.get(name);
      return model ? describe(access, model) : null;
    },
    childCounts: (access, name, id) => childCounts(access, modelOf(catalog, name), id),
    seen: (access, name, changes) => seenChanges(access, modelOf(catalog, name), changes),
    missingIndexes(ambit) {
      const settings = settingsBehind(ambit);
      const ofResources = [...models.values()].flatMap(resourceIndexes);
      return missingIndexes(settings.db, [...policyIndexes(settings), ...ofResources]);
    },
    async labels(access, name, ids) {
      const model = models.get(name);
      return model ? labels(access, model, ids) : new Map();
    },
  };
  registries.set(catalog, registry);
  return catalog;
}

function saveManyIn(catalog: Catalog, unit: Unit, savers: Map<Model, Saver>): SaveMany {
  return async (resource, input) => {
    const model = modelOf(catalog, resource);
    const saver = savers.get(model) ?? new Saver(unit, model);
    savers.set(model, saver);
    return saver.saveMany(input);
  };
}

export function modelOf(catalog: Catalog, resource: Resource | string): Model {
  const name = typeof resource === 'string' ? resource : resource.name;
  const models = registries.get(catalog)?.models ?? new Map<string, Model>();
  assertKnown('The catalog has no resource', name, [...models.keys()]);
  const model = models.get(name);
  if (model && (typeof resource === 'string' || model.config === resource.declaration.config)) return model;
  throw new PolicyError(`The catalog holds another resource named "${name}". Use that one.`);
}
