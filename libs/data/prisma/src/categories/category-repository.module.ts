import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaCategoryRepository } from './prisma-category-repository';

@Bindings(assisted('categoryRepositoryFor', PrismaCategoryRepository))
export class CategoryRepositoryModule {}
