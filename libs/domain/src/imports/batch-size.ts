import { OutlayError } from '../errors';
import { MAX_STATEMENT_BYTES } from '../statements';

const MAX_FILES = 50;

export function checkBatchSize(files: number, bytes = 0): void {
  const refusal = (how: string) =>
    new OutlayError('LIMIT_EXCEEDED', `${how}. Import fewer at a time.`, 'files');
  if (files > MAX_FILES) throw refusal(`There are more than ${MAX_FILES} files`);
  if (files > 1 && bytes > MAX_STATEMENT_BYTES) throw refusal('The files come to more than 50 MB');
}
