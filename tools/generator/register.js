import ts from 'typescript';

/** Adds the feature to each list that every feature joins. */
export function register(tree, { Thing, Things, thing, things, folder, file, title }) {
  const edit = (path, change) => tree.write(path, change(tree.read(path, 'utf8')));

  const addExport = (path, from) => edit(path, (text) => `${text}export * from '${from}';\n`);

  const addToList = (path, list, entry) =>
    edit(path, (text) => {
      const { end } = lastEntry(path, text, list);
      return `${text.slice(0, end)}, ${entry}${text.slice(end)}`;
    });

  const addModule = (library, list, module, from) => {
    const path = `libs/${library}/src/modules.ts`;
    const statement = `import { ${module} } from './${folder}${from}';\n`;
    edit(path, (text) => text.replace(/^[^]*from '.*';\n/, (imports) => imports + statement));
    addToList(path, list, module);
  };

  addExport('libs/domain/src/index.ts', `./${folder}`);
  addExport('libs/presentation/ui/src/index.ts', `./${folder}/${folder}-screen`);
  addExport('libs/presentation/view-models/src/index.ts', `./${folder}`);

  addModule('application', 'useCaseModules', `${Things}Module`, `/${folder}.module`);
  addModule(
    'data/prisma',
    'repositoryModules',
    `${Thing}RepositoryModule`,
    `/${file}-repository.module`,
  );
  addModule(
    'presentation/graphql-api',
    'apiModules',
    `${Things}ApiModule`,
    `/${folder}-api.module`,
  );
  addModule(
    'data/graphql-client',
    'signInClientModules',
    `${Things}ClientModule`,
    `/${folder}-client.module`,
  );
  addModule('presentation/view-models', 'signInViewModelModules', `${Things}ViewModelsModule`, '');

  addToList(
    'libs/presentation/ui/src/shell/destinations.ts',
    'LEDGER',
    `{ href: '/${folder}', label: '${title}', icon: List }`,
  );
  addToList(
    'libs/presentation/gallery/src/scenes.ts',
    'SCENES',
    `'/${folder}': scene((inState) => [held('${things}ViewModel', inState([{ id: '1', name: 'An example' }]))])`,
  );
  addToList('apps/web/src/gallery/exhibit.tsx', 'SCREENS', `'/${folder}': ui.${Things}Screen`);

  edit('apps/e2e/src/pages/app.ts', (text) =>
    text.replace(/const screens = \{[^}]*/, `$&${things}: new ScreenPage(page, '/${folder}'),\n`),
  );

  // The walk over every operation, as nobody, a viewer and a stranger, must know the new ones.
  const addFirst = (path, list, entries) =>
    edit(path, (text) => text.replace(new RegExp(`const ${list}\\b.* = [[{]\n`), `$&${entries}\n`));
  addFirst(
    'libs/testing/src/access/furnished-household.ts',
    'ids',
    `${thing}: (await owner.get('${things}').save({ name: mark })).id,`,
  );
  addFirst(
    'libs/testing/src/access/calls.ts',
    'CALLS',
    `['${things}', 'read'],
    ['save${Thing}', 'write', (ids, typed) => ({ data: { id: ids.${thing}, name: typed('name') } })],
    ['delete${Thing}', 'write', (ids) => ({ id: ids.${thing} })],\n`,
  );
}

/** Of the array or the object that a file declares under this name. */
function lastEntry(path, text, name) {
  const declared = ts
    .createSourceFile(path, text, ts.ScriptTarget.Latest)
    .statements.flatMap((statement) => statement.declarationList?.declarations ?? [])
    .find((declaration) => declaration.name.text === name)?.initializer;
  const literal = declared && ts.isSatisfiesExpression(declared) ? declared.expression : declared;
  const last = (literal?.elements ?? literal?.properties)?.at(-1);
  if (!last) throw new Error(`${path} no longer has the list ${name}.`);
  return last;
}
