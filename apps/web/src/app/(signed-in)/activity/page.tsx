'use client';

export { ActivityScreen as default } from '@outlay/ui';
