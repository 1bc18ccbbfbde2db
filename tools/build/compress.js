import { readFile, writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { filesIn } from './files.js';

const brotli = { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } };

// The web app is compressed once, so that the server never has to. Over plain HTTP it takes gzip.
const compressible = filesIn(process.argv[2]).filter((file) => /\.(html|js|css|svg)$/.test(file));
await Promise.all(
  compressible.map(async (file) => {
    const content = await readFile(file);
    await writeFile(`${file}.br`, await promisify(brotliCompress)(content, brotli));
    await writeFile(`${file}.gz`, await promisify(gzip)(content, { level: 9 }));
  }),
);
