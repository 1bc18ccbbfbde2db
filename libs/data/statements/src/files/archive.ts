import { badInput, checkStatementSize, OutlayError, statementTooLarge } from '@outlay/domain';
import { unzipSync } from 'fflate';

const MAX_UNPACKED_BYTES = 200 * 1024 * 1024;
const MAX_ENTRIES = 10_000;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
}

/** Nothing is unpacked past the size that it declares, so the limit holds for a zip that lies. */
export function unpack(zip: Uint8Array, wanted: (name: string) => boolean) {
  let [size, entries] = [0, 0];
  try {
    return unzipSync(zip, {
      filter({ name, originalSize }) {
        if (++entries > MAX_ENTRIES) throw statementTooLarge('holds more than 10,000 files');
        if (!wanted(name)) return false;
        size += originalSize;
        if (size > MAX_UNPACKED_BYTES) throw statementTooLarge('unpacks to more than 200 MB');
        return true;
      },
    });
  } catch (error) {
    if (error instanceof OutlayError) throw error;
    throw badInput('file', 'The file is damaged or has a password. Download it again.');
  }
}

/** The statement inside a zip. Anything else, a workbook included, is returned as it is. */
export function unwrapped(bytes: Uint8Array): Uint8Array {
  if (!isZip(bytes)) return bytes;
  const names: string[] = [];
  unpack(bytes, (name) => names.push(name) < 0);
  if (names.some((name) => name.startsWith('xl/'))) return bytes;
  if (names.includes('mimetype')) {
    throw badInput('file', 'This is an OpenDocument file. Save it as .xlsx or CSV.');
  }
  const files = names.filter((name) => !/\/$|^__MACOSX/.test(name));
  const chosen =
    files.length === 1
      ? files[0]
      : files.find((name) => /(transactions|register)\.csv$/i.test(name));
  const [inner] = Object.values(unpack(bytes, (name) => name === chosen));
  if (!inner) throw badInput('file', 'This zip holds several files. Unpack it and choose one.');
  checkStatementSize(inner.length);
  return inner;
}
