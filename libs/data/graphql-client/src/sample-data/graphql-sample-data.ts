import type { SampleData } from '@outlay/domain';
import {
  AddSampleDataDocument,
  ClearSampleDataDocument,
  HasSampleDataDocument,
} from '../generated/operations';
import type { Api } from '../transport/api';

export class GraphqlSampleData implements SampleData {
  static readonly inject = ['api'] as const;

  constructor(private readonly api: Api) {}

  async isPresent(): Promise<boolean> {
    return (await this.api.query(HasSampleDataDocument, {})).hasSampleData;
  }

  async add(): Promise<void> {
    await this.api.mutate(AddSampleDataDocument, {});
  }

  async clear(): Promise<void> {
    await this.api.mutate(ClearSampleDataDocument, {});
  }
}
