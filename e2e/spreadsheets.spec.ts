import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility.ts';
import { clientOf } from './support/accounts.ts';
import { button, dropdown, makeTicket, uniqueWord } from './support/dashboard.ts';
import { expect, test } from './support/test.ts';

const site = 'Larkspur Harbourside';

const chooseFile = (page: Page, name: string, content: string | Buffer) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

const previewRow = (page: Page, number: number) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name: String(number), exact: true }) });

async function download(page: Page) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  return { name: file.suggestedFilename(), content: await readFile(await file.path()) };
}

test('a technician exports the filtered list without its costs, and the workbook imports again unchanged', async ({
  page,
  signInAs,
  pageAs,
}) => {
  const word = uniqueWord();
  await makeTicket(await pageAs('admin'), site, { title: `=1+1 ${word}`, cost: '987.65' });
  await signInAs('tech.north');
  await page.goto(`/r/ticket?q=${word}`);
  await button(page, 'Export').click();
  await expect(page.getByRole('dialog')).toContainText('1 ticket in the filtered list');
  await expectAccessible(page);
  await dropdown(page, 'Format').selectOption('csv');
  await dropdown(page, 'Columns').selectOption('Only those in the list');
  const csv = await download(page);
  const [, ...lines] = String(csv.content).trim().split('\r\n');
  expect([csv.name, lines]).toEqual([
    'Tickets.csv',
    [expect.stringContaining(`,'=1+1 ${word},open,normal,${site},,`)],
  ]);
  expect(lines[0]).not.toContain('987.65');

  await button(page, 'Export').click();
  await page.getByRole('dialog').getByLabel('Comments').check();
  const workbook = await download(page);
  await page.getByRole('link', { name: 'Import', exact: true }).click();
  await expect(button(page, 'Choose a file')).toBeVisible();
  await chooseFile(page, workbook.name, workbook.content);
  await expect(page.getByText('There is nothing to import')).toBeVisible();
  await expect(previewRow(page, 2)).toContainText(`=1+1 ${word}`);
});

test('a manager is shown errors, answers what the file leaves open, and imports it', async ({
  page,
  signInAs,
}) => {
  const word = uniqueWord();
  await signInAs('manager.north');
  const api = await clientOf(page);
  const { id } = await makeTicket(page, site, { title: `Old ${word}` });
  await page.goto('/r/ticket/import');
  await expect(button(page, 'Choose a file')).toBeVisible();
  await expectAccessible(page);

  await chooseFile(page, 'wrong.csv', `Title,Site\nSouth ${word},Larkspur Sands`);
  await expect(page.getByText('1 of 1 row cannot be imported')).toBeVisible();
  await expect(previewRow(page, 2)).toContainText('Site: "Larkspur Sands" is not one of the choices.');
  await expect(button(page, 'Import')).toHaveCount(0);

  const lines = [
    'Spring round',
    'ID;Title;Where;DUE ON;Cost',
    `${id};Renamed ${word};${site};;`,
    `;Café ${word};${site};03/04/2026;1.234,50`,
  ];
  await chooseFile(page, 'round.csv', Buffer.from(lines.join('\r\n'), 'latin1'));
  await expect(page.getByText('"03/04/2026" could be 2026-04-03 or 2026-03-04.').first()).toBeVisible();
  await expectAccessible(page);
  await dropdown(page, 'Where').selectOption('Site');
  await dropdown(page, 'Dates').selectOption('day-first');
  await expect(page.getByText('Ready to create 1 ticket and update 1 ticket.')).toBeVisible();
  await expect(previewRow(page, 3).getByRole('deletion')).toHaveText(`Old ${word}`);
  expect(await api.ticket.count.query({ search: word })).toBe(1);

  await api.ticket.update.mutate({ id, values: { title: `Meanwhile ${word}` } });
  await button(page, 'Import').click();
  await expect(page.getByText('rows have changed since the preview')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Import').click();
  await expect(page.getByText('1 created, 1 updated and 0 unchanged')).toBeVisible();
  const { rows } = await api.ticket.list.query({ search: word, sort: [{ field: 'id' }] });
  expect(rows.map(({ values }) => values)).toMatchObject([
    { title: `Renamed ${word}` },
    { title: `Café ${word}`, dueOn: '2026-04-03', cost: '1234.50' },
  ]);
});

test('a long file is counted in full, though only some of its rows are listed', async ({
  page,
  signInAs,
}) => {
  await signInAs('manager.north');
  await page.goto('/r/ticket/import');
  const lines = [
    ...Array(10_000).fill('Long,'),
    ...Array(50).fill(`Long,${site}`),
    ...Array(1000).fill('Long,'),
  ];
  await chooseFile(page, 'long.csv', ['Title,Site', ...lines].join('\n'));
  await expect(page.getByText('11,000 of 11,050 rows cannot be imported')).toBeVisible({ timeout: 60_000 });
  await expect(page.getByText('1,000 more rows were checked, and are not listed.')).toBeVisible();
  await button(page, 'To create 50').click();
  await expect(previewRow(page, 10_002)).toContainText(site);
  await expect(page.getByText('are not listed')).toHaveCount(0);
});

test('a file that is no table is refused by name, and an auditor is offered no import', async ({
  page,
  signInAs,
  pageAs,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 400/);
  await signInAs('tech.north');
  await page.goto('/r/ticket/import');
  await expect(button(page, 'Choose a file')).toBeVisible();
  await chooseFile(page, 'scan.csv', '%PDF-1.7');
  await expect(page.getByText('This is a PDF')).toBeVisible();

  const auditor = await pageAs('auditor');
  await auditor.goto('/r/site');
  await expect(button(auditor, 'Export')).toBeVisible();
  await expect(auditor.getByRole('link', { name: 'Import', exact: true })).toHaveCount(0);
});

test('the preview says what it made of a sheet, and an administrator decides otherwise and keeps old ids', async ({
  page,
  signInAs,
}) => {
  const word = uniqueWord();
  await signInAs('admin');
  await page.goto('/r/ticket/import');
  await expect(button(page, 'Choose a file')).toBeVisible();
  const lines = [
    'ID,Title,Site,Cost',
    `880001,A ${word},${site},1`,
    `880002,B ${word},${site},2`,
    `,Total,${site},7`,
  ];
  await chooseFile(page, 'old.csv', lines.join('\n'));
  await expect(page.getByText('Row 4: perhaps totals, but imported.')).toBeVisible();
  await expect(previewRow(page, 2)).toContainText('keep the ids of the file');
  await expectAccessible(page);
  await dropdown(page, 'Rows of totals').selectOption('Leave them out');
  await dropdown(page, 'Ids that are not in the table').selectOption('Keep them for the new rows');
  await expect(page.getByText('Ready to create 2 tickets.')).toBeVisible();
  await button(page, 'Import').click();
  await expect(page.getByText('2 created')).toBeVisible();
  const api = await clientOf(page);
  const { rows } = await api.ticket.list.query({ search: word, sort: [{ field: 'id' }] });
  expect(rows.map(({ id }) => id)).toEqual([880001, 880002]);
  expect(Number((await makeTicket(page, site, { title: `Next ${word}` })).id)).toBeGreaterThan(880002);
});
