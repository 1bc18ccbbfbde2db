import type { Locator, Page } from '@playwright/test';
import { Form, type Entries } from './form';

/** What every screen has. A screen with more to it has a class of its own. */
export class ScreenPage {
  readonly main: Locator;
  readonly dialog: Form;
  readonly notice: Locator;

  constructor(
    protected readonly page: Page,
    readonly path: string,
  ) {
    this.main = page.getByRole('main');
    this.dialog = new Form(page.getByRole('dialog'));
    this.notice = page.getByRole('status', { name: 'Notices' });
  }

  /** Resolves once the screen has loaded, or has failed to. */
  async open(query = ''): Promise<void> {
    await this.page.goto(this.path + query);
    await this.main.getByRole('heading', { level: 1 }).waitFor();
    await this.main.getByRole('progressbar').first().waitFor({ state: 'detached' });
  }

  row(text: string | RegExp): Locator {
    return this.main.getByRole('row').filter({ hasText: text });
  }

  section(title: string): Locator {
    return this.main.getByRole('region', { name: title, exact: true });
  }

  /** One of the large figures at the top. */
  figure(label: string): Locator {
    return this.main.locator(`dt:text-is("${label}") + dd`);
  }

  button(name: string): Locator {
    return this.main.getByRole('button', { name, exact: true });
  }

  /** Presses a button that opens a dialog, fills that in, and saves it. */
  async saveThrough(button: string, entries: Entries): Promise<void> {
    await this.button(button).click();
    await this.dialog.save(entries);
  }

  /** Presses a button that asks first, and says yes. */
  async confirmThrough(button: string, yes: string): Promise<void> {
    await this.button(button).click();
    await this.dialog.press(yes);
  }

  undo(): Promise<void> {
    return this.notice.getByRole('button', { name: 'Undo' }).click();
  }
}
