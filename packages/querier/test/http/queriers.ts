import { HttpQuerier } from '@rxrepo/querier';
import { FetchQuerier } from '@rxrepo/querier/fetch';

/** The queriers that must behave alike. */
export const queriers = [HttpQuerier, FetchQuerier];
