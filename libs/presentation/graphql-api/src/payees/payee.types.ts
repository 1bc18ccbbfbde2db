import { Field, ID, ObjectType } from '@nestjs/graphql';
import type { Payee } from '@outlay/domain';

@ObjectType('Payee', { description: 'Whom money went to, or came from.' })
export class PayeeType implements Payee {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
}
