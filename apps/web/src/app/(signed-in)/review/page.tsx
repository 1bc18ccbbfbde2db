'use client';

export { ReviewScreen as default } from '@outlay/ui';
