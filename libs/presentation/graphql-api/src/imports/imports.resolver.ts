import { ID, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { ForMember, ImportOptions, Imports, Member } from '@outlay/domain';
import { Arg, Asker } from '../server/parameters';
import { ImportOptionsType } from './import.inputs';
import { ImportOutcomeType, ImportPreviewType, ImportType } from './import.types';

@Resolver()
export class ImportsResolver {
  static readonly inject = ['importsFor'] as const;

  constructor(private readonly importsFor: ForMember<Imports>) {}

  @Query(() => [ImportType], { description: 'Newest first.' })
  imports(@Asker() member: Member) {
    return this.importsFor(member).list();
  }

  @Query(() => ImportPreviewType, { description: 'uploadId is what POST /uploads answered.' })
  importPreview(
    @Asker() member: Member,
    @Arg('uploadId', () => ID) uploadId: string,
    @Arg('options', () => ImportOptionsType, { optional: true }) options?: ImportOptions,
  ) {
    return this.importsFor(member).preview(uploadId, options);
  }

  @Mutation(() => ImportOutcomeType, {
    description: 'All or nothing. Refused while the preview has a question.',
  })
  confirmImport(
    @Asker() member: Member,
    @Arg('uploadId', () => ID) uploadId: string,
    @Arg('options', () => ImportOptionsType, { optional: true }) options?: ImportOptions,
  ) {
    return this.importsFor(member).confirm(uploadId, options);
  }

  @Mutation(() => Boolean, { description: 'Deletes for good what the import added.' })
  async undoImport(@Asker() member: Member, @Arg('id', () => ID) id: string) {
    await this.importsFor(member).undo(id);
    return true;
  }
}
