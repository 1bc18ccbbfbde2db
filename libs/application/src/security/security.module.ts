import { assisted, bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { OperatorPasswordReset } from './operator-password-reset';
import { SecurityUseCases } from './security-use-cases';

@Bindings(assisted('securityFor', SecurityUseCases), bind('passwordReset', OperatorPasswordReset))
export class SecurityModule {}
