import { narrow } from '../notation.ts';
import { quote, Unreadable } from '../unreadable.ts';

export interface Moment {
  /** The text before the time. */
  day: string;
  /** `14:30:00`, with any fraction. */
  time?: string;
  /** `+01:00` */
  offset?: string;
}

const clock =
  /(?:^|(?<=\d)T|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?|(?= ?[ap]\.?m)) ?(?:([ap])\.?m\.?)? ?(?:(Z|UTC|GMT)?(?:([+-])(\d\d?):?(\d\d)?)?)$/i;

/** Takes the time of day off the end of a text, if it ends with a valid one. */
export function splitMoment(given: string): Moment {
  const text = narrow(given.slice(0, 100)).replace(/\s+/g, ' ');
  const found = clock.exec(text);
  if (!found) return { day: text };
  const [, hours, minutes = '00', seconds = '00', fraction = '', half, utc, sign, ahead = '0', more = '00'] =
    found;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return { day: text };
  return {
    day: text.slice(0, found.index),
    time: `${String(hour).padStart(2, '0')}:${minutes}:${seconds}${`.${fraction}`.replace(/\.?0*$/, '')}`,
    ...((utc || sign) && { offset: `${sign ?? '+'}${ahead.padStart(2, '0')}:${more}` }),
  };
}

/** Milliseconds since 1970. A time with no zone is a reading of the clock in UTC. */
export function instantOf(text: string): number {
  return Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
}

export function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

/** Gives the function that turns a reading of the clock in this zone into one in UTC. */
export function clockIn(timeZone: string): (reading: string) => string {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const offsetAt = (instant: number): number => {
    const [, sign, ...parts] = /GMT([+-])(\d\d):(\d\d)(?::(\d\d))?/.exec(format.format(instant)) ?? [];
    const [hours = 0, minutes = 0, seconds = 0] = parts.map((part) => Number(part ?? 0));
    return (sign === '-' ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
  };
  return (reading) => {
    const wall = instantOf(reading);
    const nearby = new Set([offsetAt(wall - 86_400_000), offsetAt(wall + 86_400_000)]);
    const [offset, second] = [...nearby].filter((each) => offsetAt(wall - each) === each);
    if (offset !== undefined && second === undefined) return inUtc(reading, wall - offset);
    throw new Unreadable(
      `The clocks in ${timeZone} ${offset === undefined ? 'skipped' : 'showed'} ${quote(reading)}${offset === undefined ? '' : ' twice'}. Add its offset, such as +01:00.`,
    );
  };
}

/** The instant in ISO form, with the fraction of a second that the reading had. */
export function inUtc(reading: string, instant = instantOf(reading)): string {
  const whole = new Date(instant).toJSON();
  if (!whole) throw new Unreadable(`${quote(reading)} is not a date and time.`);
  return `${whole.slice(0, -5)}${/\.\d+/.exec(reading)?.[0] ?? ''}Z`;
}
