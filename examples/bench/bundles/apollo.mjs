import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
export const client = new ApolloClient({ link: new HttpLink({ uri: '/graphql' }), cache: new InMemoryCache() });
export const tracks = client.watchQuery({
  query: gql`
    {
      tracks {
        id
      }
    }
  `,
});
