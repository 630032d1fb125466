import { type Answers, dateOrders } from '../contract.ts';
import { fold } from '../notation.ts';
import type { Custom } from './custom.ts';

type Order = NonNullable<Answers['dates']>;

const languages = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'];

function namesOf(dates: readonly number[], options: Intl.DateTimeFormatOptions): [string, number][] {
  return languages.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' });
    return dates.map((date, index): [string, number] => [fold(format.format(date)), index + 1]);
  });
}

const months = namesOf(
  Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month)),
  { month: 'long' },
);
const weekdays = namesOf(
  Array.from({ length: 7 }, (_, day) => Date.UTC(2001, 0, day + 1)),
  { weekday: 'long' },
);

/** The month that a name or its first letters stand for, if that is only one. */
function monthOf(word: string): number | undefined {
  const found = new Set(
    months.filter(([name]) => word.length > 2 && name.startsWith(word)).map(([, month]) => month),
  );
  return found.size === 1 ? [...found][0] : undefined;
}

const isWeekday = (word: string): boolean =>
  word.length > 1 && weekdays.some(([name]) => name.startsWith(word));

/** Two digits stand for a year from 1950 to 2049. */
function dayOf(year = '', month = '', day = ''): string | undefined {
  if (!/^(\d\d){1,2} \d\d? \d\d?$/.test(`${year} ${month} ${day}`)) return undefined;
  const century = year.length === 4 ? '' : Number(year) < 50 ? '20' : '19';
  const text = `${century}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return new Date(text).toJSON()?.startsWith(text) ? text : undefined;
}

function partsOf(text: string): string[] {
  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1);
  const words = text.replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(of|de)\b|[年月日]/gi, ' ').split(/[\s,./-]+/);
  const parts = compact ?? words.filter(Boolean).map((word) => (/^\p{L}+$/u.test(word) ? fold(word) : word));
  return parts.length === 4 && isWeekday(parts[0] ?? '') ? parts.slice(1) : parts;
}

export const dates: Custom<Order> = {
  about: 'dates',
  noun: 'a date',
  example: '2026-03-31',
  names: {
    'day-first': 'with the day first',
    'month-first': 'with the month first',
    'year-first': 'with the year first',
  },
  readings(text) {
    const parts = text.length > 60 ? [] : partsOf(text);
    if (parts.length !== 3) return [];
    const [a = '', b = '', c = ''] = parts;
    const inEveryOrder = (day: string | undefined): [Order, string][] =>
      day ? dateOrders.map((order) => [order, day]) : [];
    const [firstMonth, secondMonth] = [monthOf(a), monthOf(b)];
    if (a.length === 4 && !firstMonth) return inEveryOrder(dayOf(a, String(secondMonth ?? b), c));
    if (firstMonth) return inEveryOrder(dayOf(c, String(firstMonth), b));
    if (secondMonth) return inEveryOrder(dayOf(c, String(secondMonth), a));
    const days = { 'day-first': dayOf(c, b, a), 'month-first': dayOf(c, a, b), 'year-first': dayOf(a, b, c) };
    return dateOrders.flatMap((order): [Order, string][] => (days[order] ? [[order, days[order]]] : []));
  },
};

export function hasShortYear(text: string): boolean {
  return !/\d{4}/.test(text);
}
