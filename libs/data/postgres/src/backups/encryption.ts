import { OutlayError } from '@outlay/domain';
import type { Readable } from 'node:stream';

/** An encrypted backup is an age file, which the `age` command opens too. */
const AGE_MARK = 'age-encryption.org/';
/** OWASP's cost for scrypt: 128 MiB. */
const WORK_FACTOR = 17;

type Bytes = AsyncIterable<Uint8Array, void>;

export async function* encrypted(plain: Bytes, passphrase: string | undefined): Bytes {
  if (!passphrase) return yield* plain;
  const encrypter = new (await import('age-encryption')).Encrypter();
  encrypter.setPassphrase(passphrase.normalize('NFKC'));
  encrypter.setScryptWorkFactor(WORK_FACTOR);
  yield* await encrypter.encrypt(webStreamOf(plain));
}

/** A file that is not encrypted passes through. */
export async function* decrypted(file: Readable, passphrase: string | undefined): Bytes {
  const chunks: AsyncIterator<Buffer, undefined> = file[Symbol.asyncIterator]();
  const { value: first } = await chunks.next();
  if (!first) return;
  async function* whole(start: Buffer): Bytes {
    yield start;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  if (first.toString('latin1', 0, AGE_MARK.length) !== AGE_MARK) return yield* whole(first);
  if (!passphrase)
    throw locked('This backup is encrypted. Give its passphrase in OUTLAY_BACKUP_PASSPHRASE.');

  const decrypter = new (await import('age-encryption')).Decrypter();
  decrypter.addPassphrase(passphrase.normalize('NFKC'));
  const plain = await decrypter.decrypt(webStreamOf(whole(first))).catch(() => {
    throw locked(
      'OUTLAY_BACKUP_PASSPHRASE does not open this backup. Check it, or try another copy.',
    );
  });
  try {
    yield* plain;
  } catch {
    throw locked('This backup is cut short or damaged. Try another copy.');
  }
}

function webStreamOf(bytes: Bytes): ReadableStream<Uint8Array> {
  const chunks: AsyncIterator<Uint8Array, unknown> = bytes[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
  });
}

function locked(reason: string): OutlayError {
  return new OutlayError('BAD_USER_INPUT', `${reason} Nothing was changed.`);
}
