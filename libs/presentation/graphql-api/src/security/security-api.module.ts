import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { SecurityResolver } from './security.resolver';

@Module({ providers: [provide(SecurityResolver)] })
export class SecurityApiModule {}
