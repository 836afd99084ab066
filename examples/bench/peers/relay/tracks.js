// Input for `npm run relay`, which writes __generated__/. Never imported.
graphql`
  query tracksQuery {
    tracks {
      id
      __typename
      name
      composer
      milliseconds
      unitPrice
      releasedAt
      album {
        id
        __typename
        title
        artist {
          id
          __typename
          name
        }
      }
    }
  }
`;
graphql`
  fragment tracksRow on Track {
    id
    __typename
    name
    composer
    milliseconds
    unitPrice
    releasedAt
    album {
      id
      __typename
      title
      artist {
        id
        __typename
        name
      }
    }
  }
`;
