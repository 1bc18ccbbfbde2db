import { PASSWORD } from '@outlay/fakes';
import type { Locator, Page } from '@playwright/test';
import { Form } from './form';

/** What a visitor sees, at any address. */
export class WelcomePage {
  readonly form: Form;
  readonly heading: Locator;

  constructor(page: Page) {
    this.form = new Form(page.getByRole('main'));
    this.heading = page.getByRole('heading', { level: 1 });
  }

  signUp(name: string): Promise<void> {
    return this.form.submit({
      'Your name': name,
      Email: `${name.toLowerCase()}@example.com`,
      Password: PASSWORD,
    });
  }

  signIn(email = 'owner@example.com', password = PASSWORD): Promise<void> {
    return this.form.submit({ Email: email, Password: password });
  }
}
