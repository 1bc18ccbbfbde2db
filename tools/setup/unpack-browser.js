import { mkdirSync, mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const [folder] = process.argv.slice(2);

// The package unpacks into the temporary folder, where one user's copy would be in another's way.
mkdirSync(dirname(folder), { recursive: true });
const draft = (process.env.TMPDIR = mkdtempSync(`${folder}-`));
// It unpacks the system libraries that it carries only for this runtime, which has none.
process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';

const { default: chromium } = await import('@sparticuz/chromium');
await chromium.executablePath();
writeFileSync(
  join(draft, 'fonts/fonts.conf'),
  '<fontconfig><dir prefix="relative">.</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>',
);
renameSync(draft, folder);
