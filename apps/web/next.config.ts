import type { NextConfig } from 'next';
import { PHASE_DEVELOPMENT_SERVER } from 'next/constants';

/** A `page.dev.tsx` is a route of the development variant only. `next build` never reads one. */
export default function config(phase: string): NextConfig {
  const variant: NextConfig =
    phase === PHASE_DEVELOPMENT_SERVER
      ? { pageExtensions: ['dev.tsx', 'tsx', 'ts'] }
      : { pageExtensions: ['tsx', 'ts'], output: 'export' };
  return {
    ...variant,
    devIndicators: false,
    // Otherwise the development server writes a file of its own into the source tree.
    agentRules: false,
    experimental: { agentUpgrade: false },
    // `npm run check` checks the types of the whole workspace, once.
    typescript: { ignoreBuildErrors: true },
  };
}
