import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const browsers = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome'];
const wellKnown = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const onPath = (name: string) => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name));

/** The headless shells come first, since a whole browser takes half as long again over these tests. */
async function* candidates() {
  yield* onPath('chromium-headless-shell');
  if (process.platform === 'linux' && process.arch === 'x64') yield await unpack();
  yield* [chromium.executablePath(), ...browsers.flatMap(onPath), ...wellKnown];
  yield download();
}

/** The first Chromium that really starts. */
export async function findChromium() {
  for await (const path of candidates()) if (existsSync(path) && (await starts(path))) return path;
  throw new Error(
    'No Chromium starts here. Install one (apt-get install chromium-headless-shell), or set E2E_CHROMIUM to its path.',
  );
}

async function starts(executablePath: string) {
  const browser = await chromium.launch({ executablePath }).catch(() => undefined);
  await browser?.close();
  return browser !== undefined;
}

/** The npm package holds a browser, and also the libraries (NSS) that a bare machine lacks. */
async function unpack() {
  const { default: packed, inflate, setupLambdaEnvironment } = await import('@sparticuz/chromium');
  const path = await packed.executablePath();
  if (await starts(path)) return path;
  const entry = createRequire(import.meta.url).resolve('@sparticuz/chromium');
  setupLambdaEnvironment(join(await inflate(join(entry, '../../bin/al2023.tar.br')), 'lib'));
  return path;
}

function download() {
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  spawnSync(process.execPath, [cli, 'install', 'chromium', '--no-shell'], { stdio: 'inherit' });
  return chromium.executablePath();
}
