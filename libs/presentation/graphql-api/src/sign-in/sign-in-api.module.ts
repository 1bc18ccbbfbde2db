import { Module } from '@nestjs/common';
import { provide } from '@outlay/di-nest';
import { SignInResolver } from './sign-in.resolver';

@Module({ providers: [provide(SignInResolver)] })
export class SignInApiModule {}
