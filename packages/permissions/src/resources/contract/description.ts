import type { Operator, Sort } from './filter.ts';

/**
 * How a column's values look. A `literal`, such as an interval or a network address, is text that Postgres
 * prints and reads. One that is `unknown` is shown likewise, and never written.
 */
export type FieldKind =
  | 'text'
  | 'integer'
  | 'bigint'
  | 'numeric'
  | 'float'
  | 'boolean'
  | 'date'
  | 'time'
  | 'timestamp'
  | 'timestamptz'
  | 'enum'
  | 'uuid'
  | 'json'
  | 'literal'
  | 'unknown';

export interface FieldDescription {
  name: string;
  title: string;
  help?: string;
  /** For an array, the kind of its elements. */
  kind: FieldKind;
  array: boolean;
  nullable: boolean;
  /** Part of the primary key. */
  key: boolean;
  /** A new row must be given a value. */
  required: boolean;
  /** The column's default, where that is a plain value. */
  default?: string | number | boolean;
  maxLength?: number;
  /** The decimal places that a `numeric` keeps, where its column says. */
  scale?: number;
  multiline?: boolean;
  enumValues?: readonly string[];
  /** The resource that this field points to. `options` lists the choices. */
  references?: string;
  /** Fields whose values narrow the choices: pass them to `options` as `values`. */
  dependsOn?: string[];
  /** It says which tenant the row is in, or under which of its rows. Pass it to every `options` of a new row. */
  tenant?: true;
  /** Those of `dependsOn` that may be left empty, and then narrow nothing. */
  optionalDependsOn?: string[];
  /** The target's field by which the reference can be written instead: `{ email: '…' }`. */
  naturalKey?: string;
  /** A natural key that no choice has makes a new target. */
  findOrCreate?: boolean;
  /** Filled in by the server, with the actor or the time. */
  stamp?: 'create' | 'update';
  /** Whether the caller might read it on some row. A row's `values` has the last word. */
  readable: boolean;
  /** Whether it belongs on the caller's form for a new row. */
  creatable: boolean;
  /** Whether the caller might change it on some row. A row's `writable` has the last word. */
  updatable: boolean;
  sortable: boolean;
  operators: Operator[];
}

export interface LinkDescription {
  name: string;
  title: string;
  /** The resource at the other end. `options({ field: name })` lists the choices. */
  references: string;
  /** The join table's extra columns. */
  fields: FieldDescription[];
  /** Each person sees and changes only the link to themselves, so it can be drawn as a switch. */
  own: boolean;
  readable: boolean;
  creatable: boolean;
  updatable: boolean;
}

/** The rows of another resource that point here: `list({ filter: { [field]: id } })` on that resource. */
export interface ChildDescription {
  /** `resource.field`; the name by which `include` asks for their number. */
  name: string;
  title: string;
  resource: string;
  field: string;
}

/** A child table that has rows for one parent, of those that the caller may list. */
export interface ChildCount extends Pick<ChildDescription, 'name' | 'resource'> {
  /** At most 1,000. */
  count: number;
  /** There are more than that. */
  more: boolean;
}

export interface ActionDescription {
  name: string;
  title: string;
  /** Offered on the rows whose `can` holds this. */
  permission: string;
  /** The JSON Schema of its input, or null if it takes none. */
  input: Record<string, unknown> | null;
}

/** A resource as one caller may see it. */
export interface ResourceDescription {
  /** The name of the resource, of its object type and of its router. */
  name: string;
  title: string;
  pluralTitle: string;
  help?: string;
  /** A heading under which to list it. */
  section?: string;
  /** What the caller might do, to some row. */
  can: { list: boolean; view: boolean; create: boolean; update: boolean; delete: boolean; history: boolean };
  /** The fields that make up a row's label. */
  labelFields: string[];
  /** The fields to show in a list at first, beside the label. */
  listFields: string[];
  searchable: boolean;
  sort: Sort[];
  fields: FieldDescription[];
  links: LinkDescription[];
  children: ChildDescription[];
  actions: ActionDescription[];
}

/** As much of a description as a menu needs. */
export type ResourceSummary = Pick<
  ResourceDescription,
  'name' | 'title' | 'pluralTitle' | 'section' | 'can' | 'searchable'
>;
