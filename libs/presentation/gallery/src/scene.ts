import type { Binding } from '@outlay/di';
import { OutlayError } from '@outlay/domain';
import type { LoadState } from '@outlay/view-models';
import { SampleLedger } from './sample-ledger';
import { stubViewModel } from './stub-view-model';

export const SCENE_STATES = ['ready', 'crowded', 'viewer', 'empty', 'loading', 'failed'] as const;
export type SceneState = (typeof SCENE_STATES)[number];

/** Holds one screen's view models in a state. */
export type Scene = (state: SceneState) => readonly Binding[];

const UNREACHABLE = new OutlayError('UNAVAILABLE', 'Outlay cannot be reached.');

/** `hold` is told how to put any data into the state that is asked for. */
export function scene(
  hold: (
    inState: <Data>(data: Data) => LoadState<Data>,
    ledger: SampleLedger,
    isEmpty: boolean,
  ) => Binding[],
): Scene {
  return (state) => {
    const ledger = new SampleLedger(state === 'crowded');
    const workspace = ledger.workspace(state === 'viewer' ? { role: 'VIEWER' } : {});
    function inState<Data>(data: Data): LoadState<Data> {
      if (state === 'loading') return { status: 'loading' };
      if (state === 'failed') return { status: 'failed', error: UNREACHABLE };
      return { status: state === 'empty' ? 'empty' : 'ready', data };
    }
    return [
      stubViewModel('workspaceViewModel', { status: 'ready', data: workspace }),
      stubViewModel('reviewCountViewModel', { status: 'ready', data: state === 'empty' ? 0 : 2 }),
      ...hold(inState, ledger, state === 'empty'),
    ];
  };
}
