'use client';

export { BudgetsScreen as default } from '@outlay/ui';
