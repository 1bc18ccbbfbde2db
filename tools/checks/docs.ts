import { readdirSync } from 'node:fs';
import { filesIn } from '../build/files.js';
import { brokenLinks, staleExcerpts } from './document-problems';
import { report } from './report';

const documents = [
  ...readdirSync('.'),
  ...['apps', 'docs', 'libs', 'tests', 'tools'].flatMap(filesIn),
].filter((file) => file.endsWith('.md'));

report(
  [...documents.flatMap(brokenLinks), ...documents.flatMap(staleExcerpts)],
  `The links and excerpts of ${documents.length} documents are current.`,
);
