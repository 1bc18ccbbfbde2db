import { Scope } from '@outlay/di-scopes';
import { checkBatchSize, OutlayError, type Imports } from '@outlay/domain';
import { basename } from 'node:path';
import { printable, readStatementFile, stopToAsk } from '../statements/terminal';
import { listedFiles, previewsOf, promptsOf } from './import-options';
import { asJson, asText } from './import-report';
import type { ImportFlags } from './import.command';
import { importModules } from './modules';

export async function importFiles(paths: readonly string[], flags: ImportFlags): Promise<void> {
  const { url, token } = server();
  const imports = Scope.open(importModules(url, token)).get('imports');
  const files = await listedFiles(imports, await upload(imports, paths, url), flags);
  // A file seldom raises a question, so a preview is fetched only when one does.
  const outcomes = await imports.confirmBatch(files).catch(async (error: unknown) => {
    const isOpen =
      error instanceof OutlayError && (error.field === 'answers' || error.field === 'destinations');
    if (isOpen) stopToAsk(promptsOf(await previewsOf(imports, files)));
    throw error;
  });
  console.log(flags.json ? asJson(outcomes) : printable(asText(outcomes)));
}

async function upload(imports: Imports, paths: readonly string[], url: string): Promise<string[]> {
  checkBatchSize(paths.length);
  const uploadIds = [];
  for (const path of paths) {
    const name = basename(path);
    try {
      uploadIds.push(await imports.upload({ name, content: await readStatementFile(path) }));
    } catch (cause) {
      if (!(cause instanceof OutlayError)) throw cause;
      if (cause.code === 'UNAVAILABLE')
        throw new Error(`Outlay cannot be reached at ${url}. Start it, or set OUTLAY_URL.`, {
          cause,
        });
      throw cause.field === 'file' && paths.length > 1
        ? new Error(printable(`${name}: ${cause.message}`))
        : cause;
    }
  }
  return uploadIds;
}

function server(): { url: string; token: string } {
  const { OUTLAY_URL: url = 'http://127.0.0.1:3000', OUTLAY_TOKEN: token = '' } = process.env;
  if (!/^https?:\/\//.test(url) || !URL.canParse(url))
    throw new Error('Set OUTLAY_URL to an address such as http://127.0.0.1:3000.');
  if (token.trim() === '')
    throw new Error('Set OUTLAY_TOKEN to an API token. Make one on the Security screen.');
  return { url: url.replace(/(\/graphql)?\/*$/, ''), token: token.trim() };
}
