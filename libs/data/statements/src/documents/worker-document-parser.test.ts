import { aPdf } from '@outlay/fakes';
import { expect, test } from 'vitest';
import { PARSER_LIMITS, WorkerDocumentParser } from './worker-document-parser';

const twoPages = aPdf(Array.from({ length: 61 }, () => [[40, 'A line']]));

test.for([
  [{ pages: 1 }, 'more than 1 pages'],
  [{ seconds: 0 }, 'more than 0 seconds'],
  [{ megabytes: 2 }, 'more than 2 MB'],
])('a file past the limit %j is refused', async ([limit, cause]) => {
  const parser = new WorkerDocumentParser({ ...PARSER_LIMITS, ...limit });

  await expect(parser.pages(twoPages)).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: expect.stringContaining(cause),
  });
});
