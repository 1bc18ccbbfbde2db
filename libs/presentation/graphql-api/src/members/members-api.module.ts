import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { MembersResolver } from './members.resolver';

@Module({ providers: [provide(MembersResolver)] })
export class MembersApiModule {}
