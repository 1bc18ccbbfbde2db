'use client';

export { ExpensesScreen as default } from '@outlay/ui';
