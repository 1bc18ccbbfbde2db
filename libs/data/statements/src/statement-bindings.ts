import { bind, bindSet, construct, lazy } from '@outlay/di';
import { DetectingStatements } from './detecting-statements';
import { CamtReader } from './formats/camt-reader';
import { CsvReader } from './formats/csv-reader';
import { HtmlReader } from './formats/html-reader';
import { Mt940Reader } from './formats/mt940-reader';
import { OfxReader } from './formats/ofx-reader';
import { QifReader } from './formats/qif-reader';
import { XlsxReader } from './formats/xlsx-reader';

/** Bindings and not a module, as both containers install them: the server's and the command's. */
export const statementBindings = [
  bind('statements', DetectingStatements),
  // The first to recognise a file reads it. Any text might be CSV, so that comes last.
  bindSet('statementReaders', [
    construct(XlsxReader),
    construct(OfxReader),
    construct(CamtReader),
    construct(HtmlReader),
    construct(QifReader),
    construct(Mt940Reader),
    construct(CsvReader),
  ]),
  lazy('workbookParser', [], async function importWorkbookParser() {
    return (await import('read-excel-file/node')).default;
  }),
];
