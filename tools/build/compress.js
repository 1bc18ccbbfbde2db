import { readFile, writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { filesIn } from '../setup/files.js';

const brotli = { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } };

/** Compresses the web app once, so that the server never has to. Over plain HTTP it takes gzip. */
export async function compress(folder) {
  const compressible = filesIn(folder).filter((file) => /\.(html|js|css|svg)$/.test(file));
  await Promise.all(
    compressible.map(async (file) => {
      const content = await readFile(file);
      await writeFile(`${file}.br`, await promisify(brotliCompress)(content, brotli));
      await writeFile(`${file}.gz`, await promisify(gzip)(content, { level: 9 }));
    }),
  );
}
