import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaReceiptRepository } from './prisma-receipt-repository';

@Bindings(assisted('receiptRepositoryFor', PrismaReceiptRepository))
export class ReceiptRepositoryModule {}
