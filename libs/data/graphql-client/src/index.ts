export * from './modules';
export { ChangesClientModule } from './changes/changes-client.module';
export { MemberClientModule } from './transport/member-client.module';
export { ImportsClientModule } from './imports/imports-client.module';
