import { ID, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { ForMember, ImportOptions, Imports, Member } from '@outlay/domain';
import { Arg, CurrentMember } from '../server/parameters';
import { ImportOptionsType } from './import.inputs';
import { ImportOutcomeType, ImportPreviewType, ImportType } from './import.types';

@Resolver()
export class ImportsResolver {
  static readonly inject = ['importsFor'] as const;

  constructor(private readonly importsFor: ForMember<Imports>) {}

  @Query(() => [ImportType], { description: 'Newest first.' })
  imports(@CurrentMember() member: Member) {
    return this.importsFor(member).list();
  }

  @Query(() => ImportPreviewType, { description: 'uploadId is what POST /uploads answered.' })
  importPreview(
    @CurrentMember() member: Member,
    @Arg('uploadId', () => ID) uploadId: string,
    @Arg('options', () => ImportOptionsType, { optional: true }) options?: ImportOptions,
  ) {
    return this.importsFor(member).preview(uploadId, options);
  }

  @Mutation(() => ImportOutcomeType, {
    description: 'All or nothing. Refused while the preview has a question.',
  })
  confirmImport(
    @CurrentMember() member: Member,
    @Arg('uploadId', () => ID) uploadId: string,
    @Arg('options', () => ImportOptionsType, { optional: true }) options?: ImportOptions,
  ) {
    return this.importsFor(member).confirm(uploadId, options);
  }

  @Mutation(() => Boolean, {
    description: 'Moves to the bin what the import added and no other import holds.',
  })
  async undoImport(@CurrentMember() member: Member, @Arg('id', () => ID) id: string) {
    await this.importsFor(member).undo(id);
    return true;
  }
}
