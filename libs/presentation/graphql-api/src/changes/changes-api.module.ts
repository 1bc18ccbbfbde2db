import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { ChangesResolver } from './changes.resolver';

@Module({ providers: [provide(ChangesResolver)] })
export class ChangesApiModule {}
