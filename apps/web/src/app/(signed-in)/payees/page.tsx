'use client';

export { PayeesScreen as default } from '@outlay/ui';
