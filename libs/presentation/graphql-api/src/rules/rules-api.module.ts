import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { RulesResolver } from './rules.resolver';

@Module({ providers: [provide(RulesResolver)] })
export class RulesApiModule {}
