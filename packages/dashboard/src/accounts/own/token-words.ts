import type { Outputs } from '../../api/index.ts';
import { formatTime, humanize, inSentence } from '../../ui/index.ts';

export type Token = Outputs['account']['tokens']['list'][number];
type Types = Outputs['permissions']['types'];

/** "Tickets: see costs". */
export function actionWords([name, action]: readonly [string, string], types: Types): string {
  const type = types.find((each) => each.name === name);
  return `${type?.pluralTitle ?? humanize(name)}: ${inSentence(humanize(action))}`;
}

export function tokenWords({ ending, expiresAt, maker, scope }: Token, types: Types): string {
  const expiry = expiresAt
    ? `${expiresAt < new Date() ? 'Expired' : 'Expires'} ${formatTime(expiresAt)}`
    : 'Never expires';
  const { tenant, actions } = scope ?? {};
  const parts = [
    `…${ending}`,
    expiry,
    maker && `Made by ${maker}`,
    tenant && `Only in ${tenant.label ?? `a hidden or deleted ${inSentence(humanize(tenant.type))}`}`,
    actions?.map((pair) => actionWords(pair, types)).join(', '),
  ];
  return parts.filter(Boolean).join(' · ');
}
