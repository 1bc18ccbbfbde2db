'use client';

export { RecurringScreen as default } from '@outlay/ui';
