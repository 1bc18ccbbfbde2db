'use client';

export { NotFoundScreen as default } from '@outlay/ui';
