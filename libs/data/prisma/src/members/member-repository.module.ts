import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaMemberRepository } from './prisma-member-repository';

@Bindings(assisted('memberRepositoryFor', PrismaMemberRepository))
export class MemberRepositoryModule {}
