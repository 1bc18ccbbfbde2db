import { GraphiQL, type GraphiQLProps } from 'graphiql';
import 'graphiql/style.css';
import { useState } from 'react';
import { useViewModel } from '../scopes';

export function Explorer() {
  const [{ examples }, explorer] = useViewModel('explorerViewModel');
  const [storage] = useState(memoryStorage);
  const [fetcher] = useState<GraphiQLProps['fetcher']>(
    // GraphiQL shows whatever the server answers, in any shape.
    // eslint-disable-next-line @typescript-eslint/no-unsafe-return
    () => async (operation: object) => JSON.parse(await explorer.send(operation)),
  );
  return (
    <GraphiQL
      fetcher={fetcher}
      defaultTabs={examples.map((query) => ({ query }))}
      storage={storage}
    />
  );
}

/** GraphiQL would keep queries in `localStorage`, where the next person to sign in finds them. */
function memoryStorage(): GraphiQLProps['storage'] {
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
    clear: () => items.clear(),
    get length() {
      return items.size;
    },
  };
}
