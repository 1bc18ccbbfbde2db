import type { ElkNode } from 'elkjs';
import ELK from 'elkjs/lib/elk.bundled.js';
import { bindingOf, type Part } from './graph';

const LETTER_WIDTH = 6.8;
const PADDING = 16;
const BOX_HEIGHT = 28;

/** Places a box for each module, and an arrow to each module that binds a key which it needs. */
export function layOut(parts: readonly Part[]): Promise<ElkNode> {
  const modules = new Set(parts.map(({ module }) => module));
  const edges = parts.flatMap(({ module: from, needs }) =>
    needs.flatMap((key) => {
      const to = bindingOf(key, parts)?.module;
      return to && to !== from ? [{ id: `${from} ${to}`, sources: [from], targets: [to] }] : [];
    }),
  );
  return new ELK().layout<ElkNode>({
    id: 'modules',
    layoutOptions: {
      'elk.algorithm': 'layered',
      'elk.spacing.nodeNode': '10',
      'elk.spacing.edgeEdge': '4',
      'elk.spacing.edgeNode': '6',
      'elk.layered.spacing.edgeEdgeBetweenLayers': '5',
      'elk.layered.mergeEdges': 'true',
      'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
    },
    children: [...modules].map((id) => ({
      id,
      width: labelOf(id).length * LETTER_WIDTH + PADDING,
      height: BOX_HEIGHT,
    })),
    edges: [...new Map(edges.map((edge) => [edge.id, edge])).values()],
  });
}

export function labelOf(module: string): string {
  return module.replace(/Module$/, '');
}
