import type { Page } from '@playwright/test';
import { ScreenPage } from './screen-page';

export class MembersPage extends ScreenPage {
  constructor(page: Page) {
    super(page, '/members');
  }

  /** Resolves to the link. */
  async invite(role: string): Promise<string> {
    await this.button('Invite someone').click();
    await this.dialog.submit({ Role: role });
    const link = await this.dialog.field('Invitation link').inputValue();
    await this.dialog.press('Done');
    return link;
  }
}
