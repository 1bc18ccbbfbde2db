'use client';

export { BinScreen as default } from '@outlay/ui';
