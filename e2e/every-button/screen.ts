import { expect, type Locator, type Page } from '@playwright/test';

/** The dashboard as a person sees it: what can be pressed now, and whether anything has gone wrong. */
export class Screen {
  constructor(readonly page: Page) {}

  /** The menus, dialogs and dropdowns that are open. */
  get layers() {
    return this.page.locator('[role=dialog], [role=menu]');
  }

  /** Waits until nothing is being fetched or drawn, and gives the errors that are then on the screen. */
  async errors() {
    const found = await this.page.waitForFunction(errorsOnceIdle);
    return (await found.jsonValue()) as string[];
  }

  async expectNoError() {
    expect(await this.errors()).toEqual([]);
  }

  async press(control: Locator) {
    const address = await control.evaluate(
      (each) => each instanceof HTMLAnchorElement && !each.hasAttribute('download') && each.href,
    );
    const before = this.page.url();
    await control.click();
    if (address && address !== before) await this.page.waitForURL((now) => now.href !== before);
    await this.expectNoError();
  }

  /** False if none was open. */
  async closeLayer() {
    const open = await this.layers.count();
    if (open === 0) return false;
    const discard = this.page.getByRole('button', { name: 'Discard changes' });
    // The first press may only close a tooltip, or ask about what was typed.
    await expect(async () => {
      if (await discard.isVisible()) await discard.click();
      else await this.page.keyboard.press('Escape');
      expect(await this.layers.count()).toBeLessThan(open);
    }).toPass({ intervals: [20], timeout: 20_000 });
    return true;
  }

  async closeLayers() {
    while (await this.closeLayer());
  }

  /** Goes there as a link would. Loading the whole page each time would treble the test's time. */
  async go(address: string) {
    await this.page.evaluate((to) => {
      history.pushState(null, '', to);
      dispatchEvent(new Event('ambit:navigate'));
    }, address);
    await this.page.waitForURL(address);
    await this.expectNoError();
  }

  /** Names what can be pressed in the top layer, or else in the page. `control` then finds each by its name. */
  controls(prefix: string) {
    return this.page.evaluate(nameControls, prefix);
  }

  control(name: string) {
    return this.page.locator(`[data-control=${JSON.stringify(name)}]`).first();
  }
}

/** Runs in the page before its own scripts. An answer is streamed, so it counts until its last byte. */
export function countRequests() {
  const { fetch } = window;
  const state = Object.assign(window, { running: 0 });
  const done = () => {
    state.running -= 1;
  };
  window.fetch = (...request) => {
    state.running += 1;
    const answer = fetch(...request);
    answer.then((response) => response.clone().arrayBuffer()).then(done, done);
    return answer;
  };
  // A file is being chosen, and is then read before it is sent.
  addEventListener('click', ({ target }) => {
    if (!(target instanceof HTMLInputElement && target.type === 'file')) return;
    state.running += 1;
    target.addEventListener('change', () => target.files?.[0].arrayBuffer().then(done), { once: true });
  });
  // Going to another page first loads its code, while the last page is still shown.
  new MutationObserver((changes) => {
    if (document.readyState !== 'complete') return;
    for (const added of changes.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (!(added instanceof HTMLScriptElement && added.src)) continue;
      state.running += 1;
      for (const end of ['load', 'error']) added.addEventListener(end, done);
    }
  }).observe(document, { childList: true, subtree: true });
}

async function errorsOnceIdle() {
  const state = window as unknown as { running: number };
  const busy = '[aria-busy=true], [role=status][aria-label=Loading], progress, .animate-spin';
  const heading = () => document.querySelector('h1')?.textContent;
  // One answer often leads to the next request, once it has been drawn.
  for (let quiet = 0; quiet < 2; ) {
    await new Promise((resolve) => requestAnimationFrame(() => requestIdleCallback(resolve)));
    quiet = state.running === 0 && heading() && !document.querySelector(busy) ? quiet + 1 : 0;
  }
  const errors = '[role=alert], p.text-danger, [aria-label=Messages] > :has(.text-danger)';
  const texts = [...document.querySelectorAll<HTMLElement>(errors)].map(({ textContent }) => textContent);
  return heading() === 'Not found' ? ['Not found'] : texts;
}

function nameControls(prefix: string) {
  for (const each of document.querySelectorAll('[data-control]')) each.removeAttribute('data-control');
  const layer = [...document.querySelectorAll('[role=dialog], [role=menu]')].at(-1);
  const pressable = 'button, a[href], [role^=menuitem], [role=option], tbody [type=checkbox]';
  const passedOver = [
    // The first row, option or column stands for the rest.
    'tbody tr:not(:first-child) *, [role=option] ~ *, [role=menuitemcheckbox] ~ [role=menuitemcheckbox]',
    // These have their turn with another resource: a child list's sorting, and a link in a value or a breadcrumb.
    '[role=tabpanel] thead *, :is(tbody, dd, li, :has(~ h1)) a',
    // It is pressed when its form is filled in.
    '[role=combobox]',
  ].join();
  const ownerOf = (part?: Element | null) =>
    part?.ariaLabel ?? document.getElementById(part?.getAttribute('aria-labelledby') ?? '')?.textContent;

  return [...(layer ?? document.querySelector('#page') ?? document).querySelectorAll<HTMLElement>(pressable)]
    .filter((each) => each.checkVisibility() && !each.matches(passedOver))
    .map((each) => {
      const owner = ownerOf(layer ?? each.closest('[role=tabpanel], section[aria-label]'));
      const kind = each.closest('thead') ? 'heading' : (each.role ?? each.localName);
      // Counts, and the text that this test types, differ from one press to the next.
      const name = [prefix, owner, kind, each.ariaLabel ?? each.textContent]
        .map((words) => words?.replace(/\S+@\S+|\d+/g, '').trim())
        .filter(Boolean)
        .join(' › ');
      each.dataset.control = name;
      return name;
    });
}
