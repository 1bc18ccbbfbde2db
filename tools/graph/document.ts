import { readDeclarations, type Declarations } from './declarations';
import { featureDiagrams, librariesDiagram, scopesDiagram } from './diagrams';
import type { Imports } from './imports';
import { allWires, type Wire, type Wiring } from './wiring';

export function graphDocument(
  wirings: readonly Wiring[],
  testWirings: readonly Wiring[],
  imports: Imports,
): string {
  const declarations = readDeclarations();
  const sections = wirings.flatMap((wiring) => {
    const modules = new Set(allWires(wiring).map(({ module }) => module));
    const replacements = testWirings
      .filter(({ name }) => name === wiring.name)
      .flatMap(allWires)
      .filter(({ module }) => !modules.has(module));
    return [
      `## ${wiring.name}`,
      // A command's few bindings need no picture.
      ...(wiring.name.startsWith('outlay ') ? [] : [scopesDiagram(wiring, declarations)]),
      ...(wiring.name === 'Server' ? modulesByFeature(wiring, declarations) : []),
      `### Bindings: ${wiring.name}`,
      table(wiring, declarations, replacements),
    ];
  });
  return `${[
    '# The graph',
    '`npm run graph` writes this page from the module lists that production runs, and `npm run check` fails when it is out of date. An arrow points at what is needed.',
    '## Libraries',
    'Any library may also import `domain` and `di`, which are left out.',
    librariesDiagram(imports),
    ...sections,
  ].join('\n\n')}\n`;
}

function modulesByFeature(wiring: Wiring, declarations: Declarations): string[] {
  const { leftOut, diagrams } = featureDiagrams(wiring, declarations);
  return [
    `### ${wiring.name} modules, by feature`,
    `Many features need these, which are drawn only in their own: ${leftOut.map(code).join(', ')}.`,
    ...diagrams.map(
      ({ feature, diagram }) =>
        `<details><summary>${feature}</summary>\n\n${diagram}\n\n</details>`,
    ),
  ];
}

function table(wiring: Wiring, declarations: Declarations, inTests: readonly Wire[]): string {
  const link = (text: string, module: string) => {
    const file = declarations.fileOfModule.get(module);
    return file ? `[${text}](../${file})` : text;
  };
  const rows = wiring.scopes.flatMap(({ name, wires }) =>
    wires
      .toSorted((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ key, kind, implementation, module }) => [
        code(key),
        code(declarations.typeOfKey.get(key) ?? '?'),
        ['class', 'value'].includes(kind) ? implementation : `${implementation} (${kind})`,
        link(module, module),
        name,
        inTests
          .filter((wire) => wire.key === key)
          .map((wire) => `${wire.implementation} in ${link(wire.module, wire.module)}`)
          .join(', '),
      ]),
  );
  const header = ['Key', 'Interface', 'Implementation', 'Module', 'Scope', 'In tests'];
  return [header, header.map(() => '---'), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}

function code(text: string): string {
  return `\`${text.replaceAll('|', '\\|')}\``;
}
