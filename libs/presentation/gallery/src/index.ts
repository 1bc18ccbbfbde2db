export * from './deprecated';
export * from './stub-view-model';
export * from './sample-ledger';
export { SCENE_STATES, type Scene, type SceneState } from './scene';
export * from './scenes';
