import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { MemberUseCases } from './member-use-cases';

@Bindings(assisted('membersFor', MemberUseCases))
export class MembersModule {}
