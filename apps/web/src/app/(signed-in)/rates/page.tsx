'use client';

export { RatesScreen as default } from '@outlay/ui';
