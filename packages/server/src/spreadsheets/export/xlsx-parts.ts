import { exportMark } from '../notation.ts';

const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const schemas = 'http://schemas.openxmlformats.org';
const spreadsheet = `${schemas}/spreadsheetml/2006/main`;
const relations = `${schemas}/officeDocument/2006/relationships`;
export const xlsxType = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Indexes into the cell formats below. A `text` cell stays text even when someone edits it. */
export const styles = { plain: 0, heading: 1, text: 2, day: 3, moment: 4 };

const styleSheet = `<styleSheet xmlns="${spreadsheet}">
<numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/><numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0"/></cellStyleXfs>
<cellXfs count="5">
<xf numFmtId="0" fontId="0" xfId="0"/>
<xf numFmtId="0" fontId="1" xfId="0" applyFont="1" quotePrefix="1"/>
<xf numFmtId="0" fontId="0" xfId="0" quotePrefix="1"/>
<xf numFmtId="164" fontId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="165" fontId="0" xfId="0" applyNumberFormat="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/** What XML cannot hold is spelled `_xHHHH_`, and so is the underscore of text that looks like that. */
export function escapeXml(text: string): string {
  const spelled = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return text
    .replace(/_(?=x[\da-f]{4})|[^\P{Cc}\t\n]|[\uFFFE\uFFFF]/giu, spelled)
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export const sheetPath = (number: number): string => `worksheets/sheet${number}.xml`;

/** The first row stays in view. */
export function sheetStart(widths: readonly number[]): string {
  const pane = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  const columns = widths.map(
    (width, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  return `${declaration}<worksheet xmlns="${spreadsheet}" ${exportMark}="urn:ambit:export"><sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews><cols>${columns.join('')}</cols><sheetData>`;
}

export const sheetEnd = '</sheetData></worksheet>';

/** All the files of a workbook besides its sheets, by path. */
export function workbookParts(sheetNames: readonly string[]): [string, string][] {
  const each = (write: (number: number, name: string) => string): string =>
    sheetNames.map((name, index) => write(index + 1, escapeXml(name))).join('');
  const relation = (id: string, type: string, target: string): string =>
    `<Relationship Id="${id}" Type="${relations}/${type}" Target="${target}"/>`;
  const relationList = (list: string): string =>
    `<Relationships xmlns="${schemas}/package/2006/relationships">${list}</Relationships>`;
  const typed = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="${xlsxType}.${type}+xml"/>`;

  const parts = {
    'xl/styles.xml': styleSheet,
    'xl/workbook.xml': `<workbook xmlns="${spreadsheet}" xmlns:r="${relations}"><bookViews><workbookView/></bookViews><sheets>${each(
      (number, name) => `<sheet name="${name}" sheetId="${number}" r:id="sheet${number}"/>`,
    )}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationList(
      each((number) => relation(`sheet${number}`, 'worksheet', sheetPath(number))) +
        relation('styles', 'styles', 'styles.xml'),
    ),
    '_rels/.rels': relationList(relation('workbook', 'officeDocument', 'xl/workbook.xml')),
    '[Content_Types].xml': [
      `<Types xmlns="${schemas}/package/2006/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      typed('workbook.xml', 'sheet.main'),
      typed('styles.xml', 'styles'),
      each((number) => typed(sheetPath(number), 'worksheet')),
      '</Types>',
    ].join(''),
  };
  return Object.entries(parts).map(([path, xml]) => [path, declaration + xml]);
}
