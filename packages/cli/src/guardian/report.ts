import pluralize from 'pluralize';
import { displayName } from '../introspect/index.ts';
import type { Outcome } from './copy-grants.ts';
import type { Plan } from './plan.ts';
import { hasDefaultName, type Site } from './site.ts';

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${pluralize(noun, count)}`;

/** Which tables were taken for which models, where the name does not say it, and which for none. */
export function matchesReport({ tables, strays }: Site): string[] {
  return [
    ...[...tables]
      .filter(([model, relation]) => !hasDefaultName(model, relation))
      .map(([model, relation]) => `Took ${displayName(relation)} for the table of ${model.label}.`),
    ...[...strays].map(([relation, likely]) => {
      const name = displayName(relation);
      return `Found no model for ${name}. If it has one, say so with: --model ${likely?.label ?? 'APP.MODEL'}=${name}`;
    }),
  ];
}

export function grantsReport({ leftOut }: Plan, outcome: Outcome): string[] {
  const { total, added, removed, revokedHere, orphans } = outcome;
  const reasons: [reason: string, count: number][] = [
    ...leftOut,
    ...[...orphans].map(([label, count]): [string, number] => [`the row of ${label} is gone`, count]),
    ['revoked in Ambit, though Django still has it', revokedHere],
  ];
  const lines = reasons
    .filter(([, count]) => count > 0)
    .map(([reason, count]) => `  ${counted(count, 'permission')}: ${reason}`);
  return [
    `${counted(total, 'grant')} from Django's permissions: ${added.toLocaleString('en')} new, ${removed.toLocaleString('en')} removed.`,
    ...(lines.length > 0 ? ['Not carried over:', ...lines] : ['Nothing was left out.']),
  ];
}

/** Guardian's anonymous user is easily forgotten, and here no view stands between a visitor and its rows. */
export function visitorsReport(types: string[]): string[] {
  return types.length > 0
    ? [
        `Visitors who have not signed in get the permissions of guardian's AnonymousUser, on ${types.join(', ')}.`,
      ]
    : [];
}
