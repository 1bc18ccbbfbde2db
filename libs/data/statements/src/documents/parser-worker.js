// Node starts a thread from a file as it is, so the files that run in it are JavaScript.
/** @import { Job, Reply } from './worker-document-parser' */
import { parentPort, workerData } from 'node:worker_threads';

/**
 * @param {Job} job
 * @returns {Promise<Reply<unknown>>}
 */
async function parse({ kind, bytes, maxPages }) {
  const { open } = await (kind === 'pdf' ? import('./open-pdf.js') : import('./open-workbook.js'));
  try {
    return await open(bytes, maxPages);
  } catch (error) {
    return { failure: /password|encrypt/i.test(String(error)) ? 'password' : 'damaged' };
  }
}

parentPort?.postMessage(await parse(workerData));
