import { Client, fetchExchange, gql } from '@urql/core';
import { cacheExchange } from '@urql/exchange-graphcache';
export const client = new Client({ url: '/graphql', exchanges: [cacheExchange({}), fetchExchange] });
export const tracks = client.query(
  gql`
    {
      tracks {
        id
      }
    }
  `,
  {},
);
