import type { Locator } from '@playwright/test';

/** By label: text for a field, an option's text for a list, true or false for a checkbox. */
export type Entries = Readonly<Record<string, string | boolean>>;

/** Any part of a page that has fields, such as a dialog. */
export class Form {
  constructor(readonly root: Locator) {}

  field(label: string): Locator {
    return this.root.getByLabel(label, { exact: true }).first();
  }

  async fill(entries: Entries): Promise<void> {
    for (const [label, entry] of Object.entries(entries)) {
      const field = this.field(label);
      if (typeof entry === 'boolean') await field.setChecked(entry);
      else await enter(field, entry);
    }
  }

  press(button: string): Promise<void> {
    return this.root.getByRole('button', { name: button, exact: true }).click();
  }

  async submit(entries: Entries = {}): Promise<void> {
    await this.fill(entries);
    await this.root.locator('[type=submit]').click();
  }

  /** Submits, and waits for the form to close and for the server to have what it saved. */
  async save(entries: Entries = {}, { isSent = true } = {}): Promise<void> {
    await this.submit(entries);
    await this.root.waitFor({ state: 'hidden' });
    if (isSent) await this.root.page().locator('[data-unsent]').waitFor({ state: 'detached' });
  }
}

async function enter(field: Locator, text: string): Promise<void> {
  const kind = await field.evaluate((element) => {
    if (element.closest('.date-box')) return 'date';
    return element.matches('.type-ahead input:not(:last-child)') ? 'type-ahead' : element.tagName;
  });
  if (kind === 'SELECT') {
    const option = field.locator('option', { hasText: text }).first();
    await field.selectOption(await option.getAttribute('value'));
  } else if (kind === 'date') {
    // As when a day is picked from the calendar.
    await field.locator('..').locator('> [type=date][aria-hidden]').fill(text);
  } else if (kind === 'type-ahead') {
    await field.fill(text);
    await field.page().getByRole('option').first().click();
  } else {
    await field.fill(text);
    // A list of suggestions would cover the fields below.
    if ((await field.getAttribute('aria-autocomplete')) !== null) await field.blur();
  }
}
