interface Observable<State> {
  readonly state: State;
  subscribe(listener: () => void): unknown;
}

/** Subscribes as a screen would, which starts the view model, and waits for its next state. */
export function nextState<State>(viewModel: Observable<State>): Promise<State> {
  return new Promise((resolve) => {
    viewModel.subscribe(() => resolve(viewModel.state));
  });
}

/** Something that a test decides when to finish. */
export function deferred<T>(): { promise: Promise<T>; resolve: (value: T) => void } {
  let resolve: (value: T) => void = () => undefined;
  const promise = new Promise<T>((settle) => (resolve = settle));
  return { promise, resolve };
}
