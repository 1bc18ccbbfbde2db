import { useNavigation } from '@outlay/ui';
import { PROGRAMS, VARIANTS } from './graph';

export interface Choice {
  readonly program: (typeof PROGRAMS)[number];
  readonly variant: (typeof VARIANTS)[number];
  /** Empty when none is chosen, as is `module`. */
  readonly key: string;
  readonly module: string;
}

/** What is chosen is kept in the address, so that Back and a reload work. */
export function useChoice(): [Choice, (change: Partial<Choice>) => void] {
  const { search, go } = useNavigation();
  const query = new URLSearchParams(search);
  const choice = {
    program: PROGRAMS.find((each) => each === query.get('program')) ?? 'server',
    variant: VARIANTS.find((each) => each === query.get('variant')) ?? 'production',
    key: query.get('key') ?? '',
    module: query.get('module') ?? '',
  };
  const choose = (change: Partial<Choice>) => {
    const chosen = Object.entries({ ...choice, ...change }).filter(([, value]) => value !== '');
    go(`/graph?${new URLSearchParams(chosen).toString()}`);
  };
  return [choice, choose];
}
