import { assisted, bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { SessionViewModel } from './session-view-model';
import { SignInFormViewModel } from './sign-in-form-view-model';
import { SignOutFormViewModel } from './sign-out-form-view-model';
import { SignUpFormViewModel } from './sign-up-form-view-model';
import { WelcomeViewModel } from './welcome-view-model';

export const SignInViewModelsModule = clientModule('SignInViewModelsModule', [
  assisted('sessionViewModelFor', SessionViewModel),
  assisted('welcomeViewModelFor', WelcomeViewModel),
  assisted('signUpFormFor', SignUpFormViewModel),
  bind('signInForm', SignInFormViewModel),
  bind('signOutForm', SignOutFormViewModel),
]);
