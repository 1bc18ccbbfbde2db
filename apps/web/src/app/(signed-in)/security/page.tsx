'use client';

export { SecurityScreen as default } from '@outlay/ui';
