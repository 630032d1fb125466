import { randomUUID } from 'node:crypto';
import { expect, type Locator } from '@playwright/test';
import type { Screen } from './screen.ts';

/** Ends all that this test types, so that a search finds its rows. */
export const mark = '@x.io';

let typed = 0;

/** Short, never used before, and an address too, which suits any field of text. */
export const freshText = () => `t${++typed}${mark}`;

const fields = ':is(input:not([type=checkbox]), textarea, select, [role=combobox]):enabled:visible';

/** Fills the topmost form in as far as it asks, and submits it. A form that a rule stops must say why. */
export async function submit(screen: Screen) {
  const within = screen.page.locator('form').last();
  const button = within.locator('[type=submit]');
  const form = await within.elementHandle();
  const asked = await fillWhatIsAsked(screen, within);
  // A form that asks for nothing, as an edit does, waits for a change.
  if (asked === 0 && (await within.locator(fields).count()) > 0) {
    const texts = within.locator(':is(input:not([type]), textarea):visible');
    const isEdit = (await texts.count()) > 0 && !(await isReason(texts.first()));
    if (isEdit) await change(screen, texts.first());
    else if (await within.locator('[role=combobox]').count())
      await change(screen, within.locator('[role=combobox]').first());
    else if (await isDisabled(button)) await within.getByRole('checkbox').first().click();
  }
  await screen.expectNoError();
  // A bulk edit rehearses once the typing has paused.
  await expect(within.getByText('Checking each one…')).toBeHidden();
  if (await isDisabled(button)) return expectReason(screen, button);

  await button.click();
  const errors = await screen.errors();
  // Only the server knows that a change goes on the record. Its asking for a reason is no error.
  const reason = within.getByLabel('Reason', { exact: true }).and(within.locator('[aria-invalid]'));
  if (errors.length === 1 && (await form?.isVisible()) && (await reason.isVisible())) {
    await reason.fill(freshText());
    await screen.press(button);
  } else expect(errors).toEqual([]);
}

export async function isDisabled(control: Locator) {
  return (await control.getAttribute('aria-disabled')) === 'true';
}

export async function expectReason({ page }: Screen, button: Locator) {
  await button.focus();
  await expect(page.getByRole('tooltip')).toHaveText(/\w/);
  await button.blur();
}

/** One choice may bring up the next field, so it looks again after each. Gives how many it filled. */
async function fillWhatIsAsked(screen: Screen, form: Locator) {
  for (let filled = 0; ; filled++) {
    const index = await form.locator(fields).evaluateAll((all: HTMLInputElement[]) =>
      all.findIndex((each) => {
        const shown = each.localName === 'select' ? each.querySelector(':checked') : each;
        return /^Choose\b.*…$/.test(shown?.textContent ?? '')
          ? each.localName === 'select' || each.ariaRequired
          : each.ariaRequired && each.role !== 'combobox' && !each.value;
      }),
    );
    if (index < 0) return filled;
    await change(screen, form.locator(fields).nth(index));
  }
}

async function change(screen: Screen, field: Locator) {
  const kind = await field.evaluate((each: HTMLInputElement) =>
    each.classList.contains('tabular-nums') ? 'number' : (each.role ?? each.type),
  );
  if (kind === 'select-one') await field.selectOption({ index: 1 });
  else if (kind === 'combobox') await pickAnother(screen, field);
  else {
    const samples: Record<string, string> = {
      number: '1',
      date: '2030-01-02',
      time: '03:04',
      'datetime-local': '2030-01-02T03:04',
    };
    // A filter's text may be for a key, and a UUID suits both kinds.
    const isFilter = await screen.page.getByRole('dialog', { name: /^(Add a filter|Filter by)/ }).isVisible();
    await field.fill(samples[kind] ?? (isFilter ? randomUUID() : freshText()));
  }
}

async function pickAnother(screen: Screen, dropdown: Locator) {
  await screen.press(dropdown);
  await screen.press(screen.page.locator('[role=option][aria-checked=false]').first());
  if ((await dropdown.getAttribute('aria-expanded')) === 'true') await screen.page.keyboard.press('Escape');
}

function isReason(field: Locator) {
  return field.evaluate((each: HTMLInputElement) => each.labels?.[0]?.textContent === 'Reason');
}
