'use client';

export { ReportsScreen as default } from '@outlay/ui';
