import { quote, type Relation, type Tables, type Writer } from '../introspect/index.ts';
import { ANONYMOUS_NAME, type Site } from './site.ts';

export const ANONYMOUS_TYPE = 'anonymousUser';

interface GroupAmendments {
  before: string;
  type: Record<string, string>;
  rules: Record<string, string>;
}

/** What makes Django's groups groups here too. Their members are read from Django's table, and never copied. */
export function groupAmendments(site: Site, tables: Tables, writer: Writer): GroupAmendments {
  const { library } = writer;
  const { relation, group, user } = site.django.memberships;
  const columnOf = (table: Relation, column: string): string => writer.columnOf(declarationOf(table), column);
  const declarationOf = ({ id, name }: Relation) => {
    const declaration = tables.get(id);
    if (!declaration) throw new Error(`The project does not declare the table ${name}.`);
    return declaration;
  };
  const before = [
    `// Read from Django's table for each request, so joining and leaving a group hold at once.
    const memberships = ${library('through')}(${columnOf(relation, group)}, ${columnOf(relation, user)});`,
  ];
  const rules: Record<string, string> = {};

  if (site.anonymous) {
    const { users } = site.django;
    const conditions = [
      library('anonymous'),
      `${library('where')}(${columnOf(users, site.anonymous.column)}, '=', ${quote(ANONYMOUS_NAME)})`,
      ...(declarationOf(users).properties.has('is_active') ? [`where(${columnOf(users, 'is_active')})`] : []),
    ];
    before.push(
      `// As in guardian, what this user may do is for visitors, and not for those who have signed in.
      export const ${ANONYMOUS_TYPE} = ${library('objectType')}('${ANONYMOUS_TYPE}', ${writer.tableOf(declarationOf(users))}, {
        actions: ['visitor'], groups: ['visitor'] });`,
      `export const ${ANONYMOUS_TYPE}Policy = ${library('policy')}(${ANONYMOUS_TYPE}, () => ({
        visitor: ${library('all')}(${conditions}) }));`,
    );
    rules.member = `${library('via')}(memberships, ${ANONYMOUS_TYPE}, 'visitor')`;
  }
  return {
    before: before.join('\n\n'),
    type: { roles: '{ member: [] }', holders: '{ member: memberships }', groups: "['member']" },
    rules,
  };
}
