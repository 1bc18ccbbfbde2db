import { PHASE_DEVELOPMENT_SERVER } from 'next/constants.js';

/**
 * A `page.dev.tsx` is a route of the development variant only. `next build` never reads one.
 * @returns {import('next').NextConfig}
 */
export default function config(phase) {
  const variant =
    phase === PHASE_DEVELOPMENT_SERVER
      ? { pageExtensions: ['dev.tsx', 'tsx', 'ts'] }
      : { pageExtensions: ['tsx', 'ts'], output: 'export' };
  return {
    ...variant,
    devIndicators: false,
    // Otherwise the development server writes a file of its own into the source tree.
    agentRules: false,
    experimental: { agentUpgrade: false },
    // `nx typecheck web` checks the types, and is cached apart from the build.
    typescript: { ignoreBuildErrors: true },
  };
}
