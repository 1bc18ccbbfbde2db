'use client';

export { ArrivalScreen as default } from '@outlay/ui';
