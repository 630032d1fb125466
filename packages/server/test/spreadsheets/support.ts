import { on } from 'node:events';
import { buffer, text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { parse } from 'csv-parse/sync';
import { fromBuffer, type ZipFile } from 'yauzl';
import type { ImportEvent, ImportOptions, ImportReport } from '../../src/spreadsheets/contract.ts';
import { workbookParts } from '../../src/spreadsheets/export/xlsx-parts.ts';
import { type ZipEntry, zip } from '../../src/spreadsheets/zip.ts';
import type { TestApp } from '../support/app.ts';

type Who = Parameters<TestApp['token']>[0];

export const records = (csv: string): Record<string, string>[] => parse(csv, { bom: true, columns: true });

export const errorsOf = ({ rows }: ImportReport) =>
  rows.flatMap(({ row, errors }) => errors.map(({ column, message }) => `${row} ${column}: ${message}`));

/** The two file routes, over HTTP. */
export function routesOf(app: TestApp) {
  const headersOf = async (who: Who | null) =>
    who ? { authorization: `Bearer ${await app.token(who)}` } : {};

  async function download(who: Who | null, file: string, query: Record<string, unknown> = {}) {
    const pairs = Object.entries(query).flatMap(([name, value]) =>
      name === 'filter' || name === 'sort'
        ? [[name, JSON.stringify(value)]]
        : [value].flat().map((each) => [name, String(each)]),
    );
    return fetch(`${app.url}/api/export/${file}?${new URLSearchParams(pairs)}`, {
      headers: await headersOf(who),
    });
  }

  async function post(
    who: Who | null,
    resource: string,
    body: BodyInit,
    options: ImportOptions = {},
    init: RequestInit = {},
  ) {
    const query = new URLSearchParams({ options: JSON.stringify(options) });
    return fetch(`${app.url}/api/import/${resource}?${query}`, {
      method: 'POST',
      body,
      headers: await headersOf(who),
      ...init,
    });
  }

  async function upload(who: Who, resource: string, body: BodyInit, options: ImportOptions = {}) {
    const answer = await (await post(who, resource, body, options)).text();
    const last: ImportEvent = answer.startsWith('{')
      ? JSON.parse(answer.trim().split('\n').at(-1) as string)
      : { error: answer };
    if (!('report' in last)) throw new Error(JSON.stringify(last));
    return last.report;
  }

  return { download, post, upload };
}

/** A workbook from each sheet's rows, as XML. Style 3 is a date, and 4 a date with a time. */
export function workbook(
  sheets: Record<string, string>,
  change = (_path: string, xml: string) => xml,
  more = {},
) {
  const files = [
    ...Object.entries<string>(more),
    ...workbookParts(Object.keys(sheets)),
    ...Object.values(sheets).map((rows, index) => [
      `xl/worksheets/sheet${index + 1}.xml`,
      `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    ]),
  ];
  return buffer(zip(files.map(([path, xml]): ZipEntry => [path, [change(path, xml)]])));
}

/** A row with no addresses, which the format allows. Text that starts with `<c` is a cell as it stands. */
export const row = (...cells: string[]) =>
  `<row>${cells.map((cell) => (cell.startsWith('<c') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`)).join('')}</row>`;

/** The files of a zip archive, by path. */
export async function unpack(bytes: Buffer) {
  const archive = (await promisify(fromBuffer)(bytes, { autoClose: false })) as ZipFile;
  const files = new Map<string, string>();
  for await (const [entry] of on(archive, 'entry', { close: ['end'] }))
    files.set(entry.fileName, await text(await promisify(archive.openReadStream.bind(archive))(entry)));
  return files;
}
