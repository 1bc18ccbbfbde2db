import type { Bin, BinItem } from '@outlay/domain';
import {
  BinDocument,
  DiscardBinItemDocument,
  RestoreBinItemDocument,
} from '../generated/operations';
import type { Api } from '../transport/api';
import { toInstant } from '../transport/scalars';

export class GraphqlBin implements Bin {
  static readonly inject = ['api'] as const;

  constructor(private readonly api: Api) {}

  async list(): Promise<BinItem[]> {
    return (await this.api.query(BinDocument, {})).bin.map((wire) => ({
      ...wire,
      deletedAt: toInstant(wire.deletedAt),
      expiresAt: toInstant(wire.expiresAt),
    }));
  }

  async restore(id: string): Promise<void> {
    await this.api.mutate(RestoreBinItemDocument, { id });
  }

  async discard(id: string): Promise<void> {
    await this.api.mutate(DiscardBinItemDocument, { id });
  }
}
