'use client';

export { ErrorMessage as default } from '@outlay/ui';
