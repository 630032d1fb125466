import { isText } from '../column-source.ts';
import { labelColumns } from '../labels.ts';
import { wordsOf } from '../names.ts';
import { type Column, isRequired, type Relation } from '../relation.ts';
import { isPolymorphic } from './polymorphic.ts';

const remark = /(^| )(notes?|description|remarks?|memo|bio|summary)$/;
const choice = /(^| )(status|state|type|kind|role|level|priority|currency|id)$/;
const identifying = /(^| )(e ?mail|name|title|slug|code|number|sku|username|login|url)$/;

/**
 * Whether a text that cannot be null may be left blank. Django stores every optional text so, and the database does
 * not say which are optional. Rails, Prisma and Laravel use null, so there `not null` mostly means "required".
 */
export function takesBlank(relation: Relation, column: Column): boolean {
  const { name, type, constrained } = column;
  if (!isText(type) || !isRequired(column) || constrained || isPolymorphic(relation, name)) return false;
  const words = wordsOf(name).join(' ');
  if (remark.test(words)) return true;
  if (choice.test(words) || labelColumns(relation).includes(name)) return false;
  return relation.framework ? relation.framework === 'Django' : !identifying.test(words);
}
