import { lazy, Suspense, use, useEffect, type ComponentType } from 'react';
import { WorkspaceContext } from '../workspace/workspace-context';
import { SelectField, type Option } from './choice-fields';
import type { Bound, Labelled } from './field';
import { TextField } from './text-fields';

type Props = Labelled & Bound<string> & { autoFocus?: boolean };

/** `firstKey` was pressed before the field was there, as when typing opens a cell. */
export type DateProps = Props & { firstKey?: string };
export type TypeAheadProps = DateProps & {
  options: readonly Option[];
  /** Given, a name that is not among the options can be made one. Resolves to its value. */
  onCreate?: (name: string) => Promise<string>;
};
export type SuggestProps = Props & {
  suggestions: readonly string[];
  placeholder?: string;
};

/** The widgets weigh a quarter as much as the app, so no screen waits for them. */
const loadWidgets = () => import('./widgets');

export function useWidgetsOnFirstTouch(): void {
  useEffect(() => {
    const load = () => void loadWidgets().catch(() => undefined);
    for (const event of ['pointerdown', 'keydown']) addEventListener(event, load, { once: true });
  }, []);
}

/** If the network goes before they have loaded, the browser's own controls stand in. */
function richField<Own extends Labelled>(
  pick: (widgets: Awaited<ReturnType<typeof loadWidgets>>) => ComponentType<Own>,
  Plain: ComponentType<Own>,
) {
  const Rich = lazy(() =>
    loadWidgets()
      .then(pick, () => Plain)
      .then((component) => ({ default: component })),
  );
  return function RichField(props: Own) {
    const room = (
      <div className="field" aria-hidden>
        <span>{props.label}</span>
        <input disabled />
      </div>
    );
    return (
      <Suspense fallback={room}>
        <Rich {...props} />
      </Suspense>
    );
  };
}

export const TypeAheadField = richField<TypeAheadProps>(
  ({ TypeAheadBox }) => TypeAheadBox,
  SelectField,
);

export const SuggestField = richField<SuggestProps>(
  ({ SuggestBox }) => SuggestBox,
  ({ suggestions: _, ...field }) => <TextField {...field} />,
);

const LocalDateField = richField<DateProps & { locale?: string }>(
  ({ DateBox }) => DateBox,
  ({ locale: _, firstKey: __, ...field }) => <TextField type="date" max="9999-12-31" {...field} />,
);

export function DateField(props: DateProps) {
  return <LocalDateField {...props} locale={use(WorkspaceContext)?.format.locale} />;
}
