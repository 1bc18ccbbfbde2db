import { bindingOf, swappedIn, type Part } from './graph';
import { KeyButton } from './key-button';

interface SwapsProps {
  parts: readonly Part[];
  production: readonly Part[];
}

export function Swaps({ parts, production }: SwapsProps) {
  const swapped = swappedIn(parts, production);
  const modules = (list: readonly Part[]) => new Set(list.map(({ module }) => module));
  const replaced = (module: string) =>
    swapped
      .filter((part) => part.module === module)
      .map(({ key = '' }) => bindingOf(key, production)?.module)
      .find((name) => name !== undefined);
  // A module of entry points, such as the scheduler, is swapped for an empty one.
  const leftOut = [...modules(production)].filter(
    (name) =>
      !modules(parts).has(name) && production.every(({ key, module }) => module !== name || !key),
  );
  return (
    <section className="card" aria-label="Swapped">
      <header>
        <h2>Swapped</h2>
      </header>
      <ul className="swaps padded">
        {[...modules(swapped)].map((module) => (
          <li key={module}>
            <p>
              <strong>{module}</strong> <span className="muted">replaces {replaced(module)}</span>
            </p>
            <div className="cluster">
              {swapped.map(
                (part) =>
                  part.key &&
                  part.module === module && <KeyButton key={part.key} name={part.key} />,
              )}
            </div>
          </li>
        ))}
        {leftOut.map((module) => (
          <li key={module}>
            <p>
              <strong>{module}</strong> <span className="muted">is left out</span>
            </p>
          </li>
        ))}
        {swapped.length === 0 && (
          <li className="muted">This variant has the same modules as production.</li>
        )}
      </ul>
    </section>
  );
}
