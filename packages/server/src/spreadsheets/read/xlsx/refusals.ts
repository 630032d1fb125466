import { importLimits, inMegabytes } from '../../contract.ts';
import { Unreadable } from '../../unreadable.ts';

export function damaged(): Unreadable {
  return new Unreadable('This workbook is damaged. Open it in a spreadsheet, and save it again as XLSX.');
}

export function tooLargeUnpacked(): Unreadable {
  const { unpackedBytes, textBytes } = importLimits;
  return new Unreadable(
    `A workbook may unpack to at most ${inMegabytes(unpackedBytes)}, of which ${inMegabytes(textBytes)} may be text. Split it into parts.`,
  );
}

export function tooMany(limit: number, things: string): Unreadable {
  return new Unreadable(`A workbook may hold at most ${limit.toLocaleString('en')} ${things}.`);
}

export function tooFar(): Unreadable {
  return new Unreadable(
    `This workbook has values too far down or to the right: a file may have at most ${importLimits.columns} columns. Copy its table to a new one.`,
  );
}
