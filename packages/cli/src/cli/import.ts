import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { SetupError } from '@ambit/server/database';
import {
  type Answers,
  assertNoLess,
  assumptionChoices,
  dateOrders,
  decimalMarks,
  fileTooLarge,
  type ImportReport,
  importFile,
  importLimits,
  importOptions,
  type Progress,
  type Question,
} from '@ambit/server/internal';
import { Option } from 'commander';
import type { AddCommands } from './command.ts';
import { accessIn, findActiveUser } from './find-user.ts';

interface Flags extends Answers {
  as: string;
  tenant?: string;
  column?: string[];
  ignore?: string[];
}

const mostErrors = 100;
const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

function choice(about: keyof typeof assumptionChoices, help: string): Option {
  return new Option(`${flagOf(about)} <how>`, help).choices(assumptionChoices[about]);
}

export const importCommands: AddCommands = (program, openApp) => {
  program
    .command('import <resource> <file>')
    .description('create and update rows from a CSV, XLSX or JSON file, all or nothing')
    .requiredOption('--as <email>', 'the account whose permissions apply')
    .option('--tenant <id>', "the active tenant (default: all of the account's)")
    .option('--dry-run', 'print the parsed rows as JSON, and write nothing')
    .option('--match-by <field>', 'find the rows to update by this field (default: by their key)')
    .option('--keep-ids', 'create rows whose ids are not in the table with those ids (superusers only)')
    .option('--column <heading=field>', 'read a column into this field', collect)
    .option('--ignore <heading>', 'leave a column out', collect)
    .addOption(new Option('--dates <order>', 'how to read 03/04/2026').choices(dateOrders))
    .addOption(new Option('--decimals <mark>', 'how to read 1,234').choices(decimalMarks))
    .option('--time-zone <zone>', 'the zone of times that name none, such as Europe/Paris')
    .option('--encoding <name>', 'the encoding of a file that is not UTF-8, such as windows-1250')
    .option('--sheet <name>', 'the sheet of a workbook to read')
    .addOption(choice('rounding', 'how to read a number whose cell hides decimals'))
    .addOption(choice('totals', 'what to do with rows of totals'))
    .addOption(choice('hiddenRows', 'what to do with hidden and filtered rows'))
    .option('--reason <text>', "for each row's history (default: the file's name)")
    .action(
      async (resource: string, path: string, { as, tenant, column = [], ignore = [], ...flags }: Flags) => {
        const columns = [...column.map(splitPair), ...ignore.map((heading) => [heading, null])];
        const options = importOptions.parse({ reason: `Imported from ${basename(path)}`, ...flags, columns });
        const file = await readLimited(path);
        const app = await openApp();
        const { id: userId } = await findActiveUser(app, as);
        const access = await accessIn(app, userId, tenant);
        const { actor } = access;
        const report = await importFile(app.catalog(), access, {
          resource,
          file,
          options,
          onProgress: showProgress,
          reportsEveryRow: options.dryRun,
          renew: async (transaction) =>
            assertNoLess(actor, (await accessIn(app, userId, tenant, transaction)).actor),
        });

        for (const note of notesOf(report)) console.error(note);
        if (!report.ready) throw new SetupError([...obstaclesOf(report), 'Nothing was imported.'].join('\n'));
        const { create, update, unchanged } = report.counts;
        if (report.written)
          return console.log(`Created ${create}, updated ${update}, left ${unchanged} unchanged.`);
        console.log(JSON.stringify(parsedRows(report), null, 2));
        console.error(`Would create ${create}, update ${update}, and leave ${unchanged} unchanged.`);
      },
    );
};

function splitPair(pair: string): [string, string] {
  const at = pair.lastIndexOf('=');
  if (at < 0) throw new SetupError('--column takes a heading and a field, such as "Where=siteId".');
  return [pair.slice(0, at), pair.slice(at + 1)];
}

/** Reads one byte past the limit at most, since a pipe has no size to ask for. */
async function readLimited(path: string): Promise<Buffer> {
  const bytes = await open(path)
    .then((handle) => buffer(handle.createReadStream({ end: importLimits.fileBytes })))
    .catch(({ code }: NodeJS.ErrnoException) => {
      throw new SetupError(
        code === 'ENOENT' ? `There is no file ${path}.` : `${path} cannot be read (${code}).`,
      );
    });
  if (bytes.length > importLimits.fileBytes) throw new SetupError(fileTooLarge);
  return bytes;
}

function showProgress({ done, total }: Progress): void {
  if (process.stderr.isTTY) process.stderr.write(done < total ? `Row ${done} of ${total}\r` : '\x1b[K');
}

function notesOf({ notes: own, assumptions = [], columns }: ImportReport): string[] {
  const ways = assumptions.map((about) => `${flagOf(about)} ${assumptionChoices[about].join('|')}`);
  const notes = ways.length > 0 ? [...own, `To decide that yourself, add ${ways.join(' or ')}.`] : own;
  const automatic = columns.filter(({ use }) => use === 'automatic').map(({ heading }) => heading);
  return automatic.length > 0
    ? [...notes, `Filled in automatically, so not imported: ${automatic.join(', ')}.`]
    : notes;
}

function parsedRows({ rows }: ImportReport): object[] {
  return rows.map(({ action, existing, values, changes }) => ({
    action,
    ...(existing && { id: existing.id, changed: changes.map(({ field }) => field) }),
    values,
  }));
}

function obstaclesOf({ columns, rows, counts, questions }: ImportReport): string[] {
  const unknown = columns
    .filter(({ use }) => use === 'unknown')
    .map(
      ({ heading }) =>
        `No field is left for the column "${heading}". Add --column "${heading}=FIELD" or --ignore "${heading}".`,
    );
  const errors = rows.flatMap(({ row, errors }) =>
    errors.map(({ column, message }) => `Row ${row}${column ? `, ${column}` : ''}: ${message}`),
  );
  const unreported = counts.error - rows.filter(({ action }) => action === 'error').length;
  const rest = `${unreported > 0 ? 'at least ' : ''}${errors.length + unreported - mostErrors}`;
  const more = errors.length > mostErrors ? [`… and ${rest} more errors.`] : [];
  return [...errors.slice(0, mostErrors), ...more, ...unknown, ...questions.map(howToAnswer)];
}

function howToAnswer({ about, text, answers }: Question): string {
  const flag = flagOf(about);
  const ways = answers.map(
    ({ value, label }) => `  ${flag} ${JSON.stringify(value)}${label === value ? '' : `  ${label}`}`,
  );
  return [`${text} Answer with ${flag}:`, ...ways].join('\n');
}
