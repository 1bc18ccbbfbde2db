'use client';

export { GraphPage as default } from '../../development/graph/graph-page';
