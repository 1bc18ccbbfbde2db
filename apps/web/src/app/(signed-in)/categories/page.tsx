'use client';

export { CategoriesScreen as default } from '@outlay/ui';
