import { fold } from '../notation.ts';
import { quote, Unreadable } from '../unreadable.ts';
import type { Grid } from './grid.ts';
import type { Sheet } from './xlsx/workbook.ts';

/** Reads the sheet of this name, or else the only one that is plainly meant. A hidden one never is. */
export async function readChosenSheet(
  sheets: readonly Sheet[],
  title: string,
  name: string | undefined,
): Promise<Grid> {
  if (sheets.length === 0) return { lines: [], notes: [] };
  const sheet = name === undefined ? plainlyMeant(sheets, title) : sheets.find((each) => each.name === name);
  if (!sheet) {
    const several =
      sheets.length > 1 ? 'The workbook has several sheets' : 'The only sheet with rows is hidden';
    const cause = name === undefined ? several : `No sheet with rows is named ${quote(name)}`;
    const answers = sheets.map((each) => ({
      value: each.name,
      label: each.isHidden ? `${each.name} (hidden)` : each.name,
    }));
    throw new Unreadable(`${cause}. Which one should be imported?`, { about: 'sheet', answers });
  }
  const hidden = sheets.filter((each) => each.isHidden && each !== sheet).length;
  const others = hidden > 0 ? ` ${hidden} of the others ${hidden > 1 ? 'are' : 'is'} hidden.` : '';
  const notes =
    sheets.length > 1 ? [`Of ${sheets.length} sheets, only ${quote(sheet.name)} was read.${others}`] : [];
  const grid = await sheet.read();
  return { ...grid, notes: [...notes, ...grid.notes] };
}

function plainlyMeant(sheets: readonly Sheet[], title: string): Sheet | undefined {
  const only = (some: readonly Sheet[]): Sheet | undefined => (some.length === 1 ? some[0] : undefined);
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  if (!sheets.some(({ fits }) => fits)) return only(visible);
  const fitting = visible.filter(({ fits }) => fits);
  return only(fitting) ?? only(fitting.filter(({ name }) => fold(name) === fold(title)));
}
