import { Segments } from '@outlay/ui';
import { useEffect, useState } from 'react';
import { BindingDetails } from './binding-details';
import { useChoice } from './choice';
import { fetchGraph, PROGRAMS, swappedIn, VARIANTS, type Graph } from './graph';
import { KeyList } from './key-list';
import { ModuleDiagram } from './module-diagram';
import { Swaps } from './swaps';
import './graph-page.css';

export function GraphPage() {
  const [{ program, variant }, choose] = useChoice();
  const [graph, setGraph] = useState<Graph | 'failed'>();
  useEffect(() => {
    fetchGraph().then(setGraph, () => setGraph('failed'));
  }, []);
  return (
    <main className="graph-page stack">
      <title>The graph · Outlay</title>
      <header className="cluster">
        <h1 className="grow nowrap">The graph</h1>
        <Segments
          label="Program"
          options={PROGRAMS.map((each) => [each, each])}
          value={program}
          onChange={(next) => choose({ program: next, key: '', module: '' })}
        />
        <Segments
          label="Variant"
          options={VARIANTS.map((each) => [each, each])}
          value={variant}
          onChange={(next) => choose({ variant: next, module: '' })}
        />
      </header>
      {graph === undefined && <p role="status">Reading the module lists…</p>}
      {graph === 'failed' && (
        <p role="alert">
          The module lists could not be read. <code>npm run graph</code> says why.
        </p>
      )}
      {typeof graph === 'object' && <Variant graph={graph} />}
    </main>
  );
}

function Variant({ graph }: { graph: Graph }) {
  const [{ program, variant }] = useChoice();
  const { production, [variant]: parts } = graph[program];
  const swapped = swappedIn(parts, production);
  return (
    <div className="variant">
      <div className="stack">
        {variant !== 'production' && <Swaps parts={parts} production={production} />}
        <ModuleDiagram parts={parts} swapped={swapped} />
        <KeyList parts={parts} swapped={swapped} />
      </div>
      <BindingDetails parts={parts} production={production} />
    </div>
  );
}
