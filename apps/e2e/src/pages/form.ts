import type { Locator } from '@playwright/test';

/** By label: text for a field, an option's text for a list, true or false for a checkbox. */
export type Entries = Readonly<Record<string, string | boolean>>;

/** Any part of a page that has fields, such as a dialog. */
export class Form {
  constructor(readonly root: Locator) {}

  field(label: string): Locator {
    return this.root.getByLabel(label, { exact: true });
  }

  async fill(entries: Entries): Promise<void> {
    for (const [label, entry] of Object.entries(entries)) {
      const field = this.field(label);
      if (typeof entry === 'boolean') await field.setChecked(entry);
      else if (await field.evaluate(({ tagName }) => tagName === 'SELECT'))
        await choose(field, entry);
      else await field.fill(entry);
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

async function choose(list: Locator, text: string): Promise<void> {
  const option = list.locator('option', { hasText: text }).first();
  await list.selectOption(await option.getAttribute('value'));
}
