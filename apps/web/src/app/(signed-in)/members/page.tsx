'use client';

export { MembersScreen as default } from '@outlay/ui';
