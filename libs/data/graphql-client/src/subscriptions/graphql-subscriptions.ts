import { currency, type Subscription, type Subscriptions } from '@outlay/domain';
import { SubscriptionsDocument } from '../generated/operations';
import type { Api } from '../transport/api';
import { toDate, toMoney } from '../transport/scalars';

export class GraphqlSubscriptions implements Subscriptions {
  static readonly inject = ['api'] as const;

  constructor(private readonly api: Api) {}

  async list(): Promise<Subscription[]> {
    return (await this.api.query(SubscriptionsDocument, {})).subscriptions.map((wire) => ({
      ...wire,
      currency: currency(wire.currency),
      amount: toMoney(wire.amount, wire.currency),
      yearly: toMoney(wire.yearly, wire.currency),
      previousAmount: wire.previousAmount && toMoney(wire.previousAmount, wire.currency),
      lastDate: toDate(wire.lastDate),
      nextDate: toDate(wire.nextDate),
    }));
  }
}
