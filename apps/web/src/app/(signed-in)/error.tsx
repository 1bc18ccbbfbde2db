'use client';

// Inside the layout, so the menu and the form for a new expense outlive a screen that fails.
export { ErrorMessage as default } from '@outlay/ui';
