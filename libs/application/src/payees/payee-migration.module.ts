import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { PayeeMigration } from './payee-migration';

@Module({ providers: [provide(PayeeMigration)] })
export class PayeeMigrationModule {}
