import { stubViewModel } from './stub-view-model';

/** @deprecated Use `stubViewModel`. */
export const held = stubViewModel;
