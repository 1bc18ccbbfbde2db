export * from './modules';
export { AccountsClientModule } from './accounts/accounts-client.module';
export { ChangesClientModule } from './changes/changes-client.module';
export { MemberClientModule } from './transport/member-client.module';
export { PublicClientModule } from './transport/public-client.module';
export { SignInClientModule } from './sign-in/sign-in-client.module';
export { ImportsClientModule } from './imports/imports-client.module';
