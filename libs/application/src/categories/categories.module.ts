import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { CategoryUseCases } from './category-use-cases';

@Bindings(assisted('categoriesFor', CategoryUseCases))
export class CategoriesModule {}
