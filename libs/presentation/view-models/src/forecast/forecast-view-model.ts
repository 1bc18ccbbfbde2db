import type { Changes, Forecast, ForecastQuery, Forecasts } from '@outlay/domain';
import { QueryViewModel } from '../state';

export class ForecastViewModel extends QueryViewModel<ForecastQuery, Forecast> {
  static readonly inject = ['forecasts', 'changes'] as const;

  constructor(
    query: ForecastQuery,
    private readonly forecasts: Forecasts,
    changes: Changes,
  ) {
    super(query, changes);
  }

  protected load(): Promise<Forecast> {
    return this.forecasts.get(this.query);
  }

  protected override isEmpty({ points, missingRates }: Forecast): boolean {
    return (
      missingRates.length === 0 &&
      points.every((point) => point.amount.isZero && point.afterUsualSpending.isZero)
    );
  }
}

declare module '@outlay/di' {
  interface Ports {
    forecastViewModelFor: (query: ForecastQuery) => ForecastViewModel;
  }
}
