export * from './sign-in.module';
export type { SignUpStart } from './sign-up-form-view-model';
