import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { CategoriesResolver } from './categories.resolver';

@Module({ providers: [provide(CategoriesResolver)] })
export class CategoriesApiModule {}
