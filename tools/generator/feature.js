import { formatFiles, generateFiles } from '@nx/devkit';
import { join } from 'node:path';
import { bin, node } from '../setup/run.js';
import { clashOf } from './clashes.js';
import { namesFor } from './names.js';
import { register } from './register.js';

/** `nx g feature NAME`. The templates lie as their files will, from the root of the workspace. */
export default async function feature(tree, { name }) {
  const names = namesFor(name);
  const clash = clashOf(tree, names);
  if (clash) throw new Error(`"${name}" is taken, by ${clash}. Choose another name.`);

  const templates = join(import.meta.dirname, 'templates');
  generateFiles(tree, templates, '.', { ...names, stamp: migrationStamp(tree) });
  register(tree, names);
  await formatFiles(tree);

  return () => {
    // The schema first, then the code that is generated from it, then the graph check.
    node([bin('nx'), 'schema', 'graphql-api']);
    node([bin('nx'), 'run', 'tools:graph']);
    console.log(`Run "npm run dev" and open /${names.folder}.`);
  };
}

/** Migrations run in the order of their names, whatever this machine's clock says. */
function migrationStamp(tree) {
  const now = Number(new Date().toISOString().replace(/\D/g, '').slice(0, 14));
  const taken = tree.children('prisma/migrations').map((name) => parseInt(name) || 0);
  return String(Math.max(now, Math.max(...taken) + 1));
}
