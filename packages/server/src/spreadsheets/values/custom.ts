import type { Question } from '../contract.ts';
import { quote, Unreadable } from '../unreadable.ts';

/** Something that people spell in several styles, such as dates. */
export interface Custom<Style extends string> {
  about: Question['about'];
  noun: string;
  example: string;
  /** Each completes "it was read …". */
  names: Record<Style, string>;
  /** What the text means in each style that can read it. */
  readings(text: string): [Style, string][];
}

/**
 * Reads in the style that was asked for, or else in the styles that fit every text of the file. Where
 * those still disagree about a text, it asks.
 */
export function customReader<Style extends string>(
  custom: Custom<Style>,
  texts: Iterable<string>,
  chosen: Style | undefined,
  notes: Set<string>,
): (text: string) => string {
  const { about, noun, example, names } = custom;
  const ruledOut = new Map<string, string>();
  for (const text of texts) {
    const styles: string[] = custom.readings(text).map(([style]) => style);
    for (const style of styles.length > 0 ? Object.keys(names) : []) {
      if (!styles.includes(style) && !ruledOut.has(style)) ruledOut.set(style, text);
    }
  }
  const isMixed = ruledOut.size === Object.keys(names).length;
  const fits = (style: Style): boolean => (chosen ? style === chosen : isMixed || !ruledOut.has(style));

  return (text) => {
    const all = custom.readings(text);
    const readings = all.filter(([style]) => fits(style));
    const [first] = readings;
    if (!first) {
      const how = chosen && all.length > 0 ? ` ${names[chosen]}` : `, such as ${example}`;
      throw new Unreadable(`${quote(text)} is not ${noun}${how}.`);
    }
    const [style, value] = first;
    const meanings = new Set(readings.map(([, each]) => each));
    if (meanings.size > 1) {
      const answers = readings.map(([value, meaning]) => ({ value, label: `${meaning}, ${names[value]}` }));
      throw new Unreadable(`${quote(text)} could be ${[...meanings].join(' or ')}.`, { about, answers });
    }
    const evidence = chosen ? undefined : ruledOut.get(all.find(([, each]) => each !== value)?.[0] ?? '');
    if (evidence)
      notes.add(
        `Where ${noun} could be read in two ways, it was read ${names[style]}, like ${quote(evidence)}.`,
      );
    return value;
  };
}
