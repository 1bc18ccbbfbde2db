import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { AccountsResolver } from './accounts.resolver';

@Module({ providers: [provide(AccountsResolver)] })
export class AccountsApiModule {}
