import type { ExistingProvider, Type } from '@nestjs/common';
import type { Key, Ports } from '@outlay/di';

/** Gives an ordinary `@Injectable()` provider a key, so that bound classes can ask for it. */
export function expose<P extends Key>(key: P, provider: Type<Ports[P]>): ExistingProvider {
  return { provide: key, useExisting: provider };
}
