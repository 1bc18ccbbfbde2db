'use client';

export { AccountsScreen as default } from '@outlay/ui';
