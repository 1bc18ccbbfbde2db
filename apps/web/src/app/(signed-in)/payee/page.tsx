'use client';

export { PayeeScreen as default } from '@outlay/ui';
