import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaActivityRepository } from './prisma-activity-repository';

@Bindings(assisted('activityRepositoryFor', PrismaActivityRepository))
export class ActivityRepositoryModule {}
