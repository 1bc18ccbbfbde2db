import { useState } from 'react';
import { useChoice } from './choice';
import type { Part } from './graph';
import { KeyButton } from './key-button';

interface KeyListProps {
  parts: readonly Part[];
  swapped: readonly Part[];
}

/** The keys of each module, or of the one that is chosen in the diagram. */
export function KeyList({ parts, swapped }: KeyListProps) {
  const [{ module: chosen }, choose] = useChoice();
  const [search, setSearch] = useState('');
  const matches = ({ key = '', implementation, module }: Part) =>
    `${key} ${implementation} ${module}`.toLowerCase().includes(search.trim().toLowerCase());
  const shown = parts
    .filter(matches)
    .filter(({ key, module }) => (chosen ? module === chosen : key));
  const modules = [...new Map(shown.map((part) => [part.module, part])).values()];
  const hasScopes = new Set(parts.map(({ scope }) => scope)).size > 1;
  return (
    <section className="card" aria-label="Keys">
      <header>
        <h2 className="grow">Keys</h2>
        {chosen && (
          <button type="button" className="button" onClick={() => choose({ module: '' })}>
            All modules
          </button>
        )}
        <input
          type="search"
          aria-label="Find a key or a class"
          placeholder="Find a key or a class"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      </header>
      <ul className="keys">
        {modules.map((part) => (
          <li key={part.module}>
            <h3>
              {part.module}
              {hasScopes && <span className="badge">{part.scope} scope</span>}
              {swapped.includes(part) && <span className="badge warning">swapped in</span>}
            </h3>
            <Keys parts={shown.filter(({ module }) => module === part.module)} />
          </li>
        ))}
        {modules.length === 0 && <li className="muted">Nothing matches.</li>}
      </ul>
    </section>
  );
}

function Keys({ parts }: { parts: readonly Part[] }) {
  const bound = parts.flatMap(({ key }) => key ?? []);
  const keys = bound.length > 0 ? bound : [...new Set(parts.flatMap(({ needs }) => needs))];
  return (
    <div className="cluster">
      {bound.length === 0 && <span className="hint">It binds no key, and asks for</span>}
      {keys.toSorted().map((key) => (
        <KeyButton key={key} name={key} />
      ))}
    </div>
  );
}
