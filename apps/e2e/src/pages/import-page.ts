import type { NamedFile } from '@outlay/domain';
import type { Page } from '@playwright/test';
import { ScreenPage } from './screen-page';

export class ImportPage extends ScreenPage {
  constructor(page: Page) {
    super(page, '/import');
  }

  drop(...files: NamedFile[]): Promise<void> {
    const mimeType = 'application/octet-stream';
    return this.main
      .getByLabel('Drop a statement')
      .setInputFiles(
        files.map(({ name, content }) => ({ name, mimeType, buffer: Buffer.from(content) })),
      );
  }

  async choose(field: string, label: string): Promise<void> {
    await this.main.getByLabel(field, { exact: true }).selectOption({ label });
  }
}
