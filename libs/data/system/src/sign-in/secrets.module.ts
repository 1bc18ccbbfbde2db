import { bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { RandomSecrets } from './random-secrets';
import { TimeBasedPasswords } from './time-based-passwords';

@Bindings(bind('secrets', RandomSecrets), bind('oneTimePasswords', TimeBasedPasswords))
export class SecretsModule {}
