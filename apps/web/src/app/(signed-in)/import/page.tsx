'use client';

export { ImportScreen as default } from '@outlay/ui';
