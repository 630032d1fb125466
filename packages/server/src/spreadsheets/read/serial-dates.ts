import { instantOf } from '../values/moments.ts';

// A workbook stores a date as a count of days, and a time as a fraction of one.

const dayLength = 86_400_000;
/** For all days from March 1900 on, in the usual of the two date systems. */
const dayZero = Date.UTC(1899, 11, 30);

/** Excel's 1900 system counts a 29 February 1900, which never was. LibreOffice's does not. */
export type DateSystem = '1900' | '1900 without leap day' | '1904';

/** Below this count, in the year 2079, a float tells microseconds apart. */
export const microsecondsEnd = 2 ** 16;

/** The count for a date, a time stamp, a time or a duration, each as this file spells it. */
export function serialOf(text: string): number {
  const [, sign, hours, minutes, seconds = 0] = /^(-?)(\d+):(\d\d)(?::([\d.]+))?$/.exec(text) ?? [];
  if (hours)
    return ((sign ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds))) / 86_400;
  const microseconds = Number(/\.\d{3}(\d{1,3})/.exec(text)?.[1]?.padEnd(3, '0') ?? 0);
  const elapsed = instantOf(text) - dayZero;
  const days = Math.floor(elapsed / dayLength);
  return days + (elapsed - days * dayLength + microseconds / 1000) / dayLength;
}

/** `36:30:00`. A spreadsheet's times are good to the millisecond, and what follows is left by arithmetic. */
export function durationOf(serial: number): string {
  return (serial < 0 ? '-' : '') + clockOf(Math.round(Math.abs(serial) * dayLength) * 1000);
}

function clockOf(microseconds: number): string {
  const seconds = Math.floor(microseconds / 1e6);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const digits = String(microseconds % 1e6).padStart(6, '0');
  const fraction = Number(digits) === 0 ? '' : `.${digits.replace(/000$/, '')}`;
  return parts.map((part) => String(part).padStart(2, '0')).join(':') + fraction;
}

/** In ISO form, with no time at midnight. Undefined if there is no such day. */
export function momentOf(serial: number, system: DateSystem, toMicrosecond: boolean): string | undefined {
  const step = toMicrosecond && serial < microsecondsEnd ? 1 : 1000;
  const whole = Math.floor(serial);
  const time = Math.round(((serial - whole) * dayLength * 1000) / step) * step;
  const [count, microseconds] = time === dayLength * 1000 ? [whole + 1, 0] : [whole, time];
  if (system === '1900' && count === 60) return undefined;
  const shift = system === '1904' ? 1462 : system === '1900' && count > 0 && count < 60 ? 1 : 0;
  const day = /^\d{4}-\d\d-\d\d/.exec(new Date(dayZero + (count + shift) * dayLength).toJSON() ?? '')?.[0];
  return day && microseconds > 0 ? `${day}T${clockOf(microseconds)}` : day;
}
