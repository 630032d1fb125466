import { importLimits } from '../../contract.ts';
import type { Pace } from '../../pace.ts';
import { Unreadable } from '../../unreadable.ts';
import { headerReach } from '../grid.ts';
import { findHeader, type Recognises } from '../header.ts';
import type { Line } from '../line.ts';
import { type Archive, mostParts, openArchive } from './archive.ts';
import { unixDays } from './cell.ts';
import { damaged, tooMany } from './refusals.ts';
import { readSheet, type Workbook } from './sheet.ts';
import { readMomentStyles } from './styles.ts';
import { readSharedTexts } from './texts.ts';
import { localName, unescapeText } from './xml.ts';

export interface Sheet {
  name: string;
  /** Its first lines have a header that names a field. */
  fits: boolean;
  lines(): Promise<Line[]>;
}

/** The sheets that hold anything. Only their first lines have been read. */
export async function readXlsx(bytes: Buffer, recognises: Recognises, pace: Pace): Promise<Sheet[]> {
  const archive = await openArchive(bytes, pace);
  if (archive.sizeOf('xl/workbook.xml') === undefined) {
    throw new Unreadable(
      'This is a zip archive, but not an XLSX workbook. Unpack it, or save it as XLSX or CSV.',
    );
  }
  const { tabs, unixDay } = await readContents(archive);
  const parts = await readParts(archive);
  const pathOf = (type: string): string => parts.find((part) => part.type === type)?.path ?? `xl/${type}.xml`;
  const workbook: Workbook = {
    archive,
    unixDay,
    sharedTexts: await readSharedTexts(archive, pathOf('sharedStrings')),
    momentStyles: await readMomentStyles(archive, pathOf('styles')),
    textLeft: importLimits.textBytes,
  };

  const sheets: Sheet[] = [];
  for (const { name, id } of tabs) {
    const part = parts.find((each) => each.id === id);
    if (!part) throw damaged();
    const start = part.type === 'worksheet' ? await readSheet(workbook, part.path, headerReach) : [];
    if (start.length === 0) continue;
    const lines = (): Promise<Line[]> =>
      readSheet({ ...workbook, textLeft: importLimits.textBytes }, part.path);
    sheets.push({ name, fits: Boolean(findHeader(start, recognises)?.known), lines });
  }
  return sheets;
}

async function readContents(
  archive: Archive,
): Promise<{ tabs: { name: string; id: string }[]; unixDay: number }> {
  const tabs: { name: string; id: string }[] = [];
  let unixDay = unixDays.from1900;
  await archive.visit('xl/workbook.xml', {
    open(element, attributes) {
      const { name, date1904 } = attributes;
      if (element === 'workbookPr' && (date1904 === '1' || date1904 === 'true')) unixDay = unixDays.from1904;
      if (element !== 'sheet' || !name) return;
      const [, id = ''] = Object.entries(attributes).find(([key]) => localName(key) === 'id') ?? [];
      if (tabs.push({ name: unescapeText(short(name)), id: short(id) }) > mostParts)
        throw tooMany(mostParts, 'sheets');
    },
  });
  return { tabs, unixDay };
}

async function readParts(archive: Archive): Promise<{ id: string; type: string; path: string }[]> {
  const parts: { id: string; type: string; path: string }[] = [];
  await archive.visit('xl/_rels/workbook.xml.rels', {
    open(element, { Id = '', Type = '', Target = '' }) {
      if (element !== 'Relationship') return;
      const path = short(Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`);
      const type = short(Type.slice(Type.lastIndexOf('/') + 1));
      if (parts.push({ id: short(Id), type, path }) > mostParts) throw tooMany(mostParts, 'parts');
    },
  });
  return parts;
}

/** Thousands of these names may be kept. A spreadsheet allows 31 characters. */
function short(name: string): string {
  if (name.length > 200) throw damaged();
  return name;
}
