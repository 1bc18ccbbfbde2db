import { cpus, totalmem } from 'node:os';
import { bookkeeping } from './sections/bookkeeping';
import { compareWithActual } from './sections/compare';
import { layerCosts } from './sections/layers';
import { manyClients } from './sections/load';
import { tenfold } from './sections/scale';
import { longPdf } from './sections/statements';
import { testCosts } from './sections/test-costs';
import { webApp } from './sections/web-app';
import { Ledgers } from './trackers/ledgers';

const SECTIONS: Record<string, (ledgers: Ledgers) => Promise<void>> = {
  compare: compareWithActual,
  load: manyClients,
  layers: layerCosts,
  web: webApp,
  scale: tenfold,
  bookkeeping,
  pdf: longPdf,
  tests: testCosts,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in SECTIONS));
if (unknown !== undefined) {
  console.error(
    `There is no benchmark “${unknown}”. Choose from: ${Object.keys(SECTIONS).join(', ')}.`,
  );
  process.exit(1);
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus().length} cores (${cpus()[0]?.model ?? 'unknown'}), ${memory} GB, Node ${process.version}`,
);

const ledgers = new Ledgers();
try {
  for (const [name, run] of Object.entries(SECTIONS)) {
    if (asked.length === 0 || asked.includes(name)) await run(ledgers);
  }
} finally {
  await ledgers.remove();
}
