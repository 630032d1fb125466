import { importLimits } from '../../contract.ts';
import type { Pace } from '../../pace.ts';
import { Unreadable } from '../../unreadable.ts';
import { type Grid, headerReach } from '../grid.ts';
import { findHeader, type Recognises } from '../header.ts';
import { type Archive, mostParts, openArchive } from './archive.ts';
import { damaged, tooMany } from './refusals.ts';
import { readRelations, short } from './relations.ts';
import { readSheet, readSheetStart } from './sheet.ts';
import type { Workbook } from './sheet-reader.ts';
import { readFormats } from './styles.ts';
import { readSharedTexts } from './texts.ts';
import { isOn, localName, unescapeText } from './xml.ts';

export interface Sheet {
  name: string;
  isHidden: boolean;
  /** Its first lines have a header that names a field. */
  fits: boolean;
  read(): Promise<Grid>;
}

interface Contents extends Pick<Workbook, 'dateSystem' | 'calculation'> {
  tabs: { name: string; id: string; isHidden: boolean }[];
}

/** The sheets that hold any cells, which a chart's does not. Only their first lines have been read. */
export async function readXlsx(bytes: Buffer, recognises: Recognises, pace: Pace): Promise<Sheet[]> {
  const archive = await openArchive(bytes, pace);
  const path = await workbookPath(archive);
  const { tabs, ...settings } = await readContents(archive, path);
  const parts = await readRelations(archive, path);
  const pathOf = (type: string): string => parts.find((part) => part.type === type)?.path ?? `xl/${type}.xml`;
  const workbook: Workbook = {
    archive,
    ...settings,
    sharedTexts: await readSharedTexts(archive, pathOf('sharedStrings')),
    formats: await readFormats(archive, pathOf('styles')),
    textLeft: importLimits.textBytes,
  };

  const sheets: Sheet[] = [];
  // A macro module of an old workbook is a tab that refers to nothing.
  for (const { name, id, isHidden } of tabs.filter(({ id }) => id !== '')) {
    const part = parts.find((each) => each.id === id);
    if (!part) throw damaged();
    const start = part.type === 'worksheet' ? await readSheetStart(workbook, part.path, headerReach) : [];
    if (start.length === 0) continue;
    const read = (): Promise<Grid> =>
      readSheet({ ...workbook, textLeft: importLimits.textBytes }, part.path, pace);
    sheets.push({ name, isHidden, fits: Boolean(findHeader(start, recognises)?.known), read });
  }
  return sheets;
}

async function workbookPath(archive: Archive): Promise<string> {
  const main = (await readRelations(archive, '')).find(({ type }) => type === 'officeDocument');
  const path = main?.path ?? 'xl/workbook.xml';
  if (archive.sizeOf(path) !== undefined && !/^(word|ppt)\//.test(path)) return path;
  throw new Unreadable(
    'This is a zip archive, such as an ODS, XLSB or Numbers file, but not an XLSX workbook. Unpack it, or save it as XLSX or CSV.',
  );
}

async function readContents(archive: Archive, path: string): Promise<Contents> {
  const contents: Contents = { tabs: [], dateSystem: '1900', calculation: 'automatic' };
  await archive.visit(path, {
    open(element, attributes) {
      const { name, state = 'visible', appName, date1904, calcMode, fullCalcOnLoad } = attributes;
      if (element === 'fileVersion' && appName === 'Calc') contents.dateSystem = '1900 without leap day';
      if (element === 'workbookPr' && isOn(date1904)) contents.dateSystem = '1904';
      if (element === 'calcPr' && calcMode === 'manual') contents.calculation = 'manual';
      if (element === 'calcPr' && isOn(fullCalcOnLoad)) contents.calculation = 'on opening';
      if (element !== 'sheet' || !name) return;
      const [, id = ''] = Object.entries(attributes).find(([key]) => localName(key) === 'id') ?? [];
      const tab = { name: unescapeText(short(name)), id: short(id), isHidden: state !== 'visible' };
      if (contents.tabs.push(tab) > mostParts) throw tooMany(mostParts, 'sheets');
    },
  });
  return contents;
}
