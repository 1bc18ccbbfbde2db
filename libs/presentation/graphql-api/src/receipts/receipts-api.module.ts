import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { ReceiptsController } from './receipts.controller';
import { ReceiptsResolver } from './receipts.resolver';

@Module({ providers: [provide(ReceiptsResolver)], controllers: [provide(ReceiptsController)] })
export class ReceiptsApiModule {}
