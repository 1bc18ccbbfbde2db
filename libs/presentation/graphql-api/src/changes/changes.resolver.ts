import { Context, Field, ObjectType, Resolver, Subscription } from '@nestjs/graphql';
import { OutlayError, type Clock, type EventBus } from '@outlay/domain';
import { DateTimeScalar } from '../scalars';
import type { Authenticator } from '../server/authenticator';
import type { SocketContext } from '../server/graphql-options';
import { Signal } from './signal';

/** The code that graphql-ws clients read as "forbidden". */
const FORBIDDEN = 4403;

@ObjectType('HouseholdChange')
class ChangeType {
  @Field(() => DateTimeScalar) at!: Date;
}

@Resolver()
export class ChangesResolver {
  static readonly inject = ['eventBus', 'authenticator', 'clock'] as const;

  constructor(
    private readonly eventBus: EventBus,
    private readonly authenticator: Authenticator,
    private readonly clock: Clock,
  ) {}

  @Subscription(() => ChangeType, {
    description:
      'Fires at once, and then after each change to the household. It carries no data: query again.',
    resolve: (at: Date) => ({ at }),
  })
  async householdChanged(@Context() { authorization, socket }: SocketContext) {
    const member = await this.authenticator.identify(authorization);
    if (!member) throw new OutlayError('UNAUTHENTICATED', 'Connect again with a valid token.');

    const signal = new Signal<Date>(() => unsubscribe());
    // The token is checked for each event, so a socket ends with the session that opened it.
    const unsubscribe = this.eventBus.subscribe(member.household.id, () => {
      const close = () => socket.close(FORBIDDEN, 'Forbidden');
      this.authenticator
        .identify(authorization)
        .then((still) => (still ? signal.send(this.clock.now()) : close()), close);
    });
    signal.send(this.clock.now());
    return signal;
  }
}
