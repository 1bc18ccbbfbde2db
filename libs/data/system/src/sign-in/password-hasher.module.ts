import { bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { Argon2PasswordHasher } from './argon2-password-hasher';

@Bindings(bind('passwordHasher', Argon2PasswordHasher))
export class PasswordHasherModule {}
