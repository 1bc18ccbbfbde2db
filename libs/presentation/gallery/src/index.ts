export * from './deprecated';
export * from './stub-view-model';
export * from './sample-ledger';
export { SCENE_STATES, type SceneState } from './scene';
/** @public */
export type { Scene } from './scene';
export * from './scenes';
