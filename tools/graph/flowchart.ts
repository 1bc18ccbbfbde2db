export type Arrow = readonly [from: string, to: string];

interface Chart {
  readonly arrows: readonly Arrow[];
  /** Boxes drawn around nodes, by title. */
  readonly boxes?: ReadonlyMap<string, readonly string[]>;
  readonly label?: (node: string) => string;
}

export function flowchart({ arrows, boxes = new Map(), label = String }: Chart): string {
  const id = (node: string) => node.replace(/\W/g, '_');
  const declare = (node: string) => `${id(node)}["${label(node)}"]`;
  const boxed = [...boxes.values()].flat();
  const lines = [
    ...[...boxes].flatMap(([title, nodes]) => [
      `subgraph ${id(title)} ["${title}"]`,
      ...nodes.map((node) => `  ${declare(node)}`),
      'end',
    ]),
    ...sortedSet(arrows.flat())
      .filter((node) => !boxed.includes(node) && label(node) !== id(node))
      .map(declare),
    ...sortedSet(
      arrows.filter(([from, to]) => from !== to).map(([from, to]) => `${id(from)} --> ${id(to)}`),
    ),
  ];
  return ['```mermaid', 'flowchart LR', ...lines.map((line) => `  ${line}`), '```'].join('\n');
}

export function sortedSet(items: Iterable<string>): string[] {
  return [...new Set(items)].sort();
}
