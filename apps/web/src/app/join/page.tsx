'use client';

export { JoinScreen as default } from '@outlay/ui';
