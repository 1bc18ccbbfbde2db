'use client';

export { ExportScreen as default } from '@outlay/ui';
