'use client';

export { AccountScreen as default } from '@outlay/ui';
