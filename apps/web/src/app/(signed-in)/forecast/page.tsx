'use client';

export { ForecastScreen as default } from '@outlay/ui';
