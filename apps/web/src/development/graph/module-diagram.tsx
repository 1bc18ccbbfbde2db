import type { ElkExtendedEdge, ElkNode } from 'elkjs';
import { useEffect, useState } from 'react';
import { useChoice } from './choice';
import { bindingOf, type Part } from './graph';
import { labelOf, layOut } from './layout';
import './module-diagram.css';

interface ModuleDiagramProps {
  parts: readonly Part[];
  swapped: readonly Part[];
}

export function ModuleDiagram({ parts, swapped }: ModuleDiagramProps) {
  const [{ key, module }, choose] = useChoice();
  const [layout, setLayout] = useState<ElkNode>();
  useEffect(() => void layOut(parts).then(setLayout), [parts]);

  const { width = 0, height = 0, children: boxes = [], edges = [] } = layout ?? {};
  const chosen = bindingOf(key, parts)?.module ?? module;
  const isLit = ({ sources, targets }: ElkExtendedEdge) =>
    [...sources, ...targets].includes(chosen);
  return (
    <section className="card" aria-label="Modules">
      <header>
        <h2>Modules</h2>
        <p className="hint">
          Choose a module to trace its arrows, which point at what is needed.
          {swapped.length > 0 && ' A dashed box was swapped in.'}
        </p>
      </header>
      <div className="module-diagram">
        <div style={{ width, height }}>
          <svg width={width} height={height} aria-hidden>
            <marker id="arrow" viewBox="0 0 6 6" refX="6" refY="3" orient="auto" {...ARROWHEAD}>
              <path d="M0 0 6 3 0 6Z" />
            </marker>
            {[...edges.filter((edge) => !isLit(edge)), ...edges.filter(isLit)].map((edge) => (
              <polyline key={edge.id} points={pointsOf(edge)} data-lit={isLit(edge)} />
            ))}
          </svg>
          {boxes.map(({ id, x, y, width, height }) => (
            <button
              key={id}
              type="button"
              style={{ left: x, top: y, width, height }}
              aria-pressed={id === chosen}
              data-swapped={swapped.some((part) => part.module === id)}
              onClick={() => choose({ module: id === chosen ? '' : id, key: '' })}
            >
              {labelOf(id)}
            </button>
          ))}
        </div>
      </div>
    </section>
  );
}

const ARROWHEAD = { markerUnits: 'userSpaceOnUse', markerWidth: 7, markerHeight: 7 };

function pointsOf({ sections = [] }: ElkExtendedEdge): string {
  return sections
    .flatMap(({ startPoint, bendPoints = [], endPoint }) => [startPoint, ...bendPoints, endPoint])
    .map(({ x, y }) => `${x},${y}`)
    .join(' ');
}
