import { type Access, forbidden, sessionOf } from '../../engine/index.ts';
import {
  conferring,
  hasRows,
  isWall,
  type ObjectType,
  type Relation,
  type RuleInWords,
  ruleWords,
  type StoredRole,
  tenantTypeOf,
} from '../../policy/index.ts';
import { storedTerms } from '../authority.ts';
import { branchesOf } from './branches.ts';
import { usersOf } from './labels.ts';
import type { Reader } from './reader.ts';
import { allTypes, sharesAll } from './target.ts';

export interface TypeDescription {
  name: string;
  title: string;
  pluralTitle: string;
  /** `people`: the users' own type. `set`: permissions that belong to no row. */
  kind: 'rows' | 'people' | 'set';
  actions: string[];
  /** Those that the caller might take, on some row. */
  might: string[];
  /** The roles and actions whose holders can be the subject of a grant. */
  groups: string[];
  takesGrants: boolean;
  /** The caller may share every row, and so manage type-wide grants and roles. */
  sharesAll: boolean;
  /** The type whose rows are its tenants, which may be itself. */
  tenantType?: string;
  /** Present if its rows can be shared by link. */
  shareLinks?: true;
}

export interface RoleDescription {
  name: string;
  /** What the code says that it includes; null for a role that was defined at run time. */
  declared: string[] | null;
  /** What was added to it at run time, if anything was. */
  added: string[] | null;
  /** The actions that it allows by itself, and those whose rules ask for more besides. */
  allows: string[];
  allowsIf: string[];
  /** Who has it. */
  rule: RuleInWords;
}

export interface Rules {
  actions: { name: string; rule: RuleInWords }[];
  roles: RoleDescription[];
}

async function mightDo(access: Access, type: ObjectType): Promise<string[]> {
  const answers = await Promise.all(type.actions.map((action) => access.might(type, action)));
  return type.actions.filter((_, index) => answers[index]);
}

/** The types with which the caller might do anything at all. */
export async function describeTypes({ access, directory }: Reader): Promise<TypeDescription[]> {
  const { declared } = sessionOf(access).settings;
  const described: TypeDescription[] = [];
  for (const type of allTypes(access)) {
    const might = await mightDo(access, type);
    if (might.length === 0) continue;
    const tenant = tenantTypeOf(type);
    described.push({
      name: type.name,
      ...directory.titles(type),
      kind: type === usersOf(access) ? 'people' : hasRows(type) ? 'rows' : 'set',
      actions: [...type.actions],
      might,
      groups: [...type.groups],
      takesGrants: storedTerms(declared, type).length > 0,
      sharesAll: await sharesAll(access, type),
      ...(tenant && { tenantType: tenant.name }),
      ...(type.shareLinks && { shareLinks: true }),
    });
  }
  return described;
}

export async function requireSomeUse(access: Access, type: ObjectType): Promise<void> {
  if ((await mightDo(access, type)).length === 0)
    throw forbidden(access.actor, 'You may not read the rules of a type that you cannot use.');
}

/** The matrix is read from the rules, not from what the roles claim to include, so it cannot flatter. */
export async function describeRules(access: Access, type: ObjectType): Promise<Rules> {
  const { program, roles } = await sessionOf(access).snapshot();
  const stored: StoredRole[] = JSON.parse(roles);
  const actions = type.actions.map((name) => program.relation(type, name));

  function describeRole(name: string): RoleDescription {
    const conditionsOf = (action: Relation): number[] =>
      branchesOf(action)
        .filter(({ lead }) => lead.kind === 'stored' && lead.permissions.includes(name))
        .map(({ guards }) => guards.filter((guard) => !isWall(guard)).length);
    const reached = actions.filter((action) => conditionsOf(action).length > 0);
    const outright = reached.filter((action) => conditionsOf(action).includes(0));
    const isDeclared = Object.hasOwn(type.roles, name);
    return {
      name,
      declared: isDeclared ? [...(type.roles[name] ?? [])] : null,
      added: stored.find((role) => role.type === type.name && role.name === name)?.includes.slice() ?? null,
      allows: outright.map((action) => action.name),
      allowsIf: reached.filter((action) => !outright.includes(action)).map((action) => action.name),
      rule: ruleWords(
        isDeclared
          ? program.relation(type, name).term
          : { kind: 'stored', type, permissions: conferring(program.roles(type), name), groups: [] },
      ),
    };
  }
  return {
    actions: actions.map(({ name, term }) => ({ name, rule: ruleWords(term) })),
    roles: [...program.roles(type).keys()].map(describeRole),
  };
}
