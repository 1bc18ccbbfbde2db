import { AccountsViewModelsModule } from './accounts';
import { SignInViewModelsModule } from './sign-in';
import { WorkspaceViewModelsModule } from './workspace';

/** For whoever is at the browser, signed in or not. */
export const appViewModelModules = [SignInViewModelsModule];

/** Disposed when the member signs out. */
export const signInViewModelModules = [WorkspaceViewModelsModule, AccountsViewModelsModule];
