'use client';

export { SettingsScreen as default } from '@outlay/ui';
