import { testModules } from '@outlay/testing';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { testBrowserModules } from '../../libs/testing/src/browser/test-browser-modules';
import { report } from '../checks/report';
import { graphDocument } from './document';
import { findMistakes } from './mistakes';
import {
  browser,
  browserImports,
  commands,
  server,
  serverImports,
  serverModules,
} from './programs';
import { previewBoot } from './server-wiring';
import { reachableTestCode } from './test-code';
import { allWires } from './wiring';

const DOCUMENT = 'docs/graph.md';

// A boot that fails can end the process quietly. Only reaching the end counts as passing.
process.exitCode = 1;

const wirings = [server(), browser(), ...commands()];
const problems = [
  ...wirings.flatMap(findMistakes),
  ...reachableTestCode('Server', serverImports),
  ...reachableTestCode('Browser', browserImports),
];
if (problems.length === 0) problems.push(...(await previewBoot(serverModules)));

const document = graphDocument(wirings, [server(testModules), browser(testBrowserModules, [])], {
  ...serverImports,
  ...browserImports,
});
if (!process.argv.includes('--check')) {
  mkdirSync('docs', { recursive: true });
  writeFileSync(DOCUMENT, document);
} else if (!existsSync(DOCUMENT) || readFileSync(DOCUMENT, 'utf8') !== document) {
  problems.push(`${DOCUMENT} is out of date. Run "npm run graph", and commit it.`);
}

report(
  problems,
  `${wirings.flatMap(allWires).length} bindings are sound, and ${DOCUMENT} is current.`,
);
