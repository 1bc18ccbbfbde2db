import type { QueryViewModel } from '@outlay/view-models';
import { useEffect } from 'react';

/** Keeps a view model showing what the address asks for. */
export function useAddressQuery<Query>(
  viewModel: QueryViewModel<Query, unknown>,
  query: Query,
): void {
  useEffect(() => {
    viewModel.show(query);
  }, [viewModel, query]);
}
