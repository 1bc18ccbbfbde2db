import type { NamedFile } from '@outlay/domain';
import type { Page } from '@playwright/test';
import { ScreenPage } from './screen-page';

export class ImportPage extends ScreenPage {
  constructor(page: Page) {
    super(page, '/import');
  }

  drop({ name, content }: NamedFile): Promise<void> {
    const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
    return this.main.getByLabel('Drop a statement').setInputFiles(file);
  }

  async choose(field: string, label: string): Promise<void> {
    await this.main.getByLabel(field, { exact: true }).selectOption({ label });
  }
}
