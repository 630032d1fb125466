import { expect, test } from '@playwright/test';
import { expectReason, isDisabled, submit } from './forms.ts';
import type { Screen } from './screen.ts';

/** A list's page or a row's. */
export interface Start {
  /** Where it is now. A row that a press has deleted is made again, and so has a new address. */
  address(): Promise<string>;
}

/** The controls to press, in turn, to get to the last one. */
type Trail = string[];

/** These neither reach the server nor differ between resources, so each is pressed once in a run. */
const sameEverywhere =
  /button › (Cancel|Close|Views|Clear filters|Remove the .* filter|Clear the selection|Choose again)$/;
const pressedOnce = new Set<string>();

/**
 * Presses all that a page offers, and all that those presses bring up: tabs, menus, dialogs, and the
 * pages for a new row, an edit and an import.
 */
export async function pressAll(screen: Screen, start: Start) {
  const { page } = screen;
  const seen = new Set<string>();
  const waiting: Trail[] = [];
  let home = new URL(page.url());

  async function goToStart() {
    const address = await start.address();
    home = new URL(address, page.url());
    await screen.closeLayers();
    await screen.go(address);
  }

  /** None on another resource's pages, which have their own turn, nor on a list of rows not made by this test. */
  async function controls() {
    const { pathname, searchParams } = new URL(page.url());
    const rest = pathname.replace(home.pathname, '');
    if (rest === '' && searchParams.get('q') !== home.searchParams.get('q')) return [];
    return ['', '/new', '/edit', '/import'].includes(rest) ? screen.controls(rest) : [];
  }

  async function discover(trail: Trail) {
    const found = [...new Set(await controls())].filter((name) => {
      const common = sameEverywhere.exec(name)?.[1];
      const [known, key] = common ? [pressedOnce, common] : [seen, name];
      return !known.has(key) && known.add(key);
    });
    waiting.unshift(...found.map((name) => [...trail, name]));
  }

  /** Takes up the trail as near to its end as it can. False if an earlier press has done away with it. */
  async function follow(trail: Trail) {
    const furthest = async () => {
      const shown = await controls();
      return trail.findLastIndex((name) => shown.includes(name));
    };
    let at = await furthest();
    while (at < 0 && (await screen.closeLayer())) at = await furthest();
    if (at < 0) {
      await goToStart();
      at = await furthest();
    }
    while (at >= 0 && at < trail.length - 1) {
      await press(trail[at]);
      const next = await furthest();
      at = next > at ? next : -1;
    }
    return at >= 0;
  }

  async function press(name: string) {
    const control = screen.control(name);
    if ((await control.getAttribute('type')) === 'submit') await submit(screen);
    else if (await isDisabled(control)) await expectReason(screen, control);
    else await screen.press(control);
  }

  await goToStart();
  await discover([]);
  for (let trail = waiting.shift(); trail; trail = waiting.shift()) {
    const name = trail.at(-1) as string;
    await test.step(name, async () => {
      expect(await follow(trail), `The way to ${trail.join(', then ')} is still there`).toBe(true);
      await press(name);
      await stopViewing(screen);
      await discover(trail);
    });
  }
  await screen.closeLayers();
}

/** Starting to view as someone loads the page anew, and until it is stopped nothing can be changed. */
async function stopViewing(screen: Screen) {
  const { page } = screen;
  const isViewing = () => page.evaluate(() => sessionStorage.length > 0).catch(() => true);
  if (!(await isViewing())) return;
  await page.getByRole('button', { name: 'Stop viewing' }).click();
  await page.waitForURL('/permissions/view-as');
  await screen.expectNoError();
}
