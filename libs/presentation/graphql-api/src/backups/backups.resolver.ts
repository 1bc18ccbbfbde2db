import { Field, ObjectType, Query, Resolver } from '@nestjs/graphql';
import type { Backups, BackupStatus, ForMember, Member } from '@outlay/domain';
import { DateTimeScalar } from '../scalars';
import { CurrentMember } from '../server/parameters';

@ObjectType('BackupStatus', {
  description: 'The last good daily backup, and why the last try failed.',
})
class BackupStatusType implements BackupStatus {
  @Field(() => DateTimeScalar, { nullable: true }) takenAt!: Date | null;
  @Field(() => String, { nullable: true }) failure!: string | null;
}

@Resolver()
export class BackupsResolver {
  static readonly inject = ['backupsFor'] as const;

  constructor(private readonly backupsFor: ForMember<Backups>) {}

  @Query(() => BackupStatusType, { description: 'For an owner.' })
  backupStatus(@CurrentMember() member: Member) {
    return this.backupsFor(member).status();
  }
}
