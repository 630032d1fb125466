import type { Mail } from '../mail/index.ts';
import type { Line, Wording } from './wording.ts';

export function mailOf({ headline, lines, others }: Wording, origin: string): Omit<Mail, 'to'> {
  const [only, second] = lines;
  const described = (heading: string, line: Line): string =>
    [heading, line.what, ...linkTo(line, origin)].join('\n  ');
  const paragraphs = [
    ...(only && !second
      ? [described(`${headline}.`, only)]
      : [`${headline}.`, ...lines.map((line) => described(`“${line.label}”`, line))]),
    ...(others > 0 ? [`And ${others} more.`] : []),
    `-- \nYou subscribe to this, yourself or through a group. Choose what you hear of, and where:\n${origin}/inbox?tab=subscriptions`,
  ];
  // A mail reader decodes "=?…?=" in a subject. A word joiner, which shows as nothing, stops that.
  return { subject: headline.replaceAll('=?', '=\u2060?'), text: `${paragraphs.join('\n\n')}\n` };
}

export function smsOf({ headline, lines }: Wording, origin: string): string {
  const [only, second] = lines;
  return [headline, ...(only && !second ? linkTo(only, origin) : [])].join('\n');
}

function linkTo({ resource, id, kind }: Line, origin: string): string[] {
  // The dashboard drops one leading "~", which keeps an id such as "new" or ".." from being read as a path.
  const segment = /^\d+$/.test(id) ? id : `~${encodeURIComponent(id)}`;
  return kind === 'delete' ? [] : [`${origin}/r/${encodeURIComponent(resource)}/${segment}`];
}
