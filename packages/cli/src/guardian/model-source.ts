import pluralize from 'pluralize';
import {
  capitalize,
  labelColumns,
  type NewResource,
  objectOf,
  quote,
  resourceSource,
  type Tables,
  type Writer,
  wordsOf,
} from '../introspect/index.ts';
import { groupAmendments } from './group-source.ts';
import { actionsOf, type Model, verboseNameOf } from './models.ts';
import type { Site } from './site.ts';

const COMMENT = "`ambit add --guardian` copies Django's permissions on this model to grants.";

/** Whether a resource file has the rules that `--guardian` writes, which a plain `add` knows nothing of. */
export function hasDjangoRules({ text }: { text: string }): boolean {
  return text.includes(COMMENT);
}

/** The resource file of a Django model: each of its permissions is an action, which a grant allows. */
export function modelSource(resource: NewResource, model: Model, site: Site, tables: Tables): string {
  const { relation } = resource.table;
  const actions = resource.readOnly ? ['view', 'share'] : actionsOf(model);
  const title = capitalize(verboseNameOf(model));
  const parent = relation.primaryKey?.columns.find((column) => column.endsWith('_ptr_id'));

  return resourceSource(resource, (writer: Writer) => {
    const group = relation.id === site.django.groups.id ? groupAmendments(site, tables, writer) : undefined;
    const rules = {
      ...Object.fromEntries(actions.map((action) => [quote(action), 'granted'])),
      ...group?.rules,
    };
    return {
      before: group?.before,
      type: { actions: JSON.stringify(actions), ...group?.type },
      comment: COMMENT,
      rules: `({ granted }) => (${objectOf(rules, true)})`,
      config: {
        title: quote(group ? 'Django group' : title),
        pluralTitle: pluralize(title) !== `${title}s` && quote(pluralize(title)),
        section: quote(group ? 'People' : capitalize(wordsOf(model.app).join(' '))),
        // An inheriting model's table has only the columns that it adds, so its name is in its parent's.
        ...(parent &&
          labelColumns(relation).length === 0 && { label: writer.columnOf(resource.table, parent) }),
      },
    };
  });
}
