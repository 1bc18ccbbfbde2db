'use client';

export { RulesScreen as default } from '@outlay/ui';
