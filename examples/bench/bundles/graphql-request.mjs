import { gql, GraphQLClient } from 'graphql-request';
export const tracks = new GraphQLClient('/graphql').request(gql`
  {
    tracks {
      id
    }
  }
`);
