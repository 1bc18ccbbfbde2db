'use client';

export { HomeScreen as default } from '@outlay/ui';
