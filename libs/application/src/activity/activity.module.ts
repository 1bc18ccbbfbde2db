import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { ActivityUseCases } from './activity-use-cases';
import { Journal } from './journal';

@Bindings(assisted('activityFor', ActivityUseCases), assisted('journalFor', Journal))
export class ActivityModule {}
