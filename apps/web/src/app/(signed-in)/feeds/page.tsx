'use client';

export { FeedsScreen as default } from '@outlay/ui';
