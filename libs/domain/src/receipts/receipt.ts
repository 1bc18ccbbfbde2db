import { badInput, OutlayError } from '../errors';

export const MAX_RECEIPT_BYTES = 10 * 1024 * 1024;

export interface Receipt {
  readonly id: string;
  readonly expenseId: string;
  readonly name: string;
  readonly mediaType: string;
  readonly size: number;
}

// No SVG: it can hold a script.
const SIGNATURES = {
  'application/pdf': /^%PDF-/,
  'image/jpeg': /^\xff\xd8\xff/,
  'image/png': /^\x89PNG\r\n/,
  'image/gif': /^GIF8[79]a/,
  'image/webp': /^RIFF.{4}WEBP/s,
  'image/heic': /^.{4}ftyp(heic|heix|mif1)/s,
  'image/avif': /^.{4}ftypavif/s,
};

/** The type comes from the content. A file's name, and what its sender calls it, prove nothing. */
export function receiptType(content: Uint8Array): string {
  if (content.length > MAX_RECEIPT_BYTES) {
    throw new OutlayError(
      'LIMIT_EXCEEDED',
      'A receipt can be up to 10 MB. Use a smaller file.',
      'file',
    );
  }
  const start = String.fromCharCode(...content.subarray(0, 16));
  const match = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start));
  if (!match)
    throw badInput('file', 'A receipt is a PDF, or a JPEG, PNG, GIF, WebP, HEIC or AVIF picture.');
  return match[0];
}
