import { useAddressQuery } from './scopes';

/** @deprecated Use `useAddressQuery`. */
export const useQuery = useAddressQuery;
