import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { ApiTokenFormViewModel } from './api-token-form-view-model';
import { PasswordFormViewModel } from './password-form-view-model';
import { SecurityViewModel } from './security-view-model';
import { TwoStepFormViewModel } from './two-step-form-view-model';
import { TwoStepOffFormViewModel } from './two-step-off-form-view-model';

export const SecurityViewModelsModule = clientModule('SecurityViewModelsModule', [
  bind('apiTokenForm', ApiTokenFormViewModel),
  bind('passwordForm', PasswordFormViewModel),
  bind('securityViewModel', SecurityViewModel),
  bind('twoStepForm', TwoStepFormViewModel),
  bind('twoStepOffForm', TwoStepOffFormViewModel),
]);
