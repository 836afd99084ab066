/** Small schemas, each in the manner of one kind of server. */
export const styles = {
  'Apollo Server by hand': `
    scalar Date
    enum Format { CD VINYL }
    type Artist { id: ID!, name: String!, albums(limit: Int = 10): [Album!]! }
    type Tag { id: ID!, label: String! }
    type Album { id: ID!, title: String!, year: Int, format: Format, createdAt: Date!, artist: Artist, tags: [Tag!]! }
    type AlbumFeed { albums: [Album]!, cursor: String, hasMore: Boolean! }
    type AlbumResponse { code: Int!, success: Boolean!, message: String, album: Album }
    type Query {
      fetchAlbums(pageSize: Int, after: String, artistId: ID, format: Format, minYear: Int, maxYear: Int, q: String): AlbumFeed!
      fetchAlbumById(albumId: ID!): Album
      artists: [Artist!]!
    }
    type Mutation {
      newAlbum(title: String!, year: Int, artistId: ID!, tagIds: [ID!]): AlbumResponse!
      changeAlbum(albumId: ID!, title: String, year: Int, format: Format, tagIds: [ID!]): AlbumResponse!
      eraseAlbum(albumId: ID!): AlbumResponse!
    }`,

  TypeGraphQL: `
    type Person { _id: ID!, name: String!, age: Float, companyId: Int, company: Company }
    type Company { id: ID!, name: String!, staff: [Person!]! }
    type PaginatedPeople { items: [Person!]!, total: Int! }
    input NewPersonInput { name: String!, age: Float, companyId: Int }
    input PersonPatch { name: String, age: Float }
    enum Direction { ASC DESC }
    type Query {
      people(skip: Int! = 0, take: Int! = 25, sortBy: String, direction: Direction): PaginatedPeople!
      person(id: String!): Person!
      company(id: Int!): Company
    }
    type Mutation {
      addPerson(newPersonData: NewPersonInput!): Person!
      modifyPerson(id: String!, changes: PersonPatch!): Boolean!
      removePerson(id: String!): Boolean!
      deleteCompany(id: Float!): String!
    }`,

  graphene: `
    interface Node { id: ID! }
    type PageInfo { hasNextPage: Boolean!, endCursor: String }
    type CategoryNode implements Node { id: ID!, name: String!, recipeSet(first: Int, after: String, offset: Int): RecipeNodeConnection! }
    type RecipeNode implements Node { id: ID!, name: String!, minutes: Int, category: CategoryNode! }
    type RecipeNodeEdge { node: RecipeNode, cursor: String! }
    type RecipeNodeConnection { pageInfo: PageInfo!, edges: [RecipeNodeEdge]! }
    type ErrorType { field: String!, messages: [String!]! }
    input CreateRecipeInput { name: String!, minutes: Int, category: ID!, clientMutationId: String }
    type CreateRecipePayload { recipe: RecipeNode, errors: [ErrorType], clientMutationId: String }
    type DeleteRecipe { ok: Boolean }
    type Query {
      node(id: ID!): Node
      allRecipes(
        offset: Int, after: String, first: Int, last: Int, name: String, name_Icontains: String, minutes_Gte: Int,
        minutes_Isnull: Boolean, category: ID, "Prefix a field with '-' to sort downward." orderBy: String
      ): RecipeNodeConnection
    }
    type Mutation { createRecipe(input: CreateRecipeInput!): CreateRecipePayload, deleteRecipe(id: ID!): DeleteRecipe }`,

  'graphql-ruby': `
    scalar ISO8601DateTime
    type PageInfo { hasNextPage: Boolean!, endCursor: String }
    type Story { id: ID!, headline: String!, lockVersion: Int!, publishedAt: ISO8601DateTime }
    type StoryConnection { nodes: [Story], pageInfo: PageInfo!, totalCount: Int! }
    enum StoryOrder { NEWEST HEADLINE_ASC HEADLINE_DESC PUBLISHED_AT_DESC }
    input StoryAttributes { headline: String, publishedAt: ISO8601DateTime }
    input StoryCreateInput { attributes: StoryAttributes!, clientMutationId: String }
    input StoryUpdateInput { id: ID!, lockVersion: Int!, attributes: StoryAttributes!, clientMutationId: String }
    input StoryDestroyInput { id: ID!, clientMutationId: String }
    type StoryPayload { story: Story, errors: [String!]! }
    type StoryDestroyPayload { deletedId: ID, errors: [String!]! }
    type Query { stories(first: Int, after: String, order: StoryOrder): StoryConnection!, story(id: ID!): Story }
    type Mutation {
      storyCreate(input: StoryCreateInput!): StoryPayload
      storyUpdate(input: StoryUpdateInput!): StoryPayload
      storyDestroy(input: StoryDestroyInput!): StoryDestroyPayload
    }`,

  ent: `
    scalar Cursor
    interface Node { id: ID! }
    type PageInfo { hasNextPage: Boolean!, endCursor: Cursor }
    type Label implements Node { id: ID!, name: String! }
    type Todo implements Node { id: ID!, text: String!, rank: Int, parent: Todo, children: [Todo!], labels: [Label!] }
    type TodoEdge { node: Todo, cursor: Cursor! }
    type TodoConnection { edges: [TodoEdge], pageInfo: PageInfo!, totalCount: Int! }
    enum OrderDirection { ASC DESC }
    enum TodoOrderField { TEXT RANK }
    input TodoOrder { direction: OrderDirection! = ASC, field: TodoOrderField! }
    input TodoWhereInput {
      not: TodoWhereInput, and: [TodoWhereInput!], or: [TodoWhereInput!], id: ID, idIn: [ID!]
      text: String, textNEQ: String, textContains: String, textContainsFold: String
      rank: Int, rankGT: Int, rankLTE: Int, rankIsNil: Boolean, rankNotNil: Boolean, hasParentWith: [TodoWhereInput!]
    }
    input CreateTodoInput { text: String!, rank: Int, parentID: ID, labelIDs: [ID!] }
    input UpdateTodoInput {
      text: String, rank: Int, clearRank: Boolean, parentID: ID, clearParent: Boolean, addLabelIDs: [ID!], removeLabelIDs: [ID!]
    }
    type Query { node(id: ID!): Node, todos(after: Cursor, first: Int, orderBy: [TodoOrder!], where: TodoWhereInput): TodoConnection! }
    type Mutation { createTodo(input: CreateTodoInput!): Todo!, updateTodo(id: ID!, input: UpdateTodoInput!): Todo! }`,

  'Hot Chocolate': `
    scalar UUID
    type Book { id: UUID!, title: String!, pages: Int }
    type CollectionSegmentInfo { hasNextPage: Boolean! }
    type BooksCollectionSegment { items: [Book!], pageInfo: CollectionSegmentInfo!, totalCount: Int! }
    input StringOperationFilterInput { eq: String, neq: String, contains: String }
    input IntOperationFilterInput { eq: Int, neq: Int, in: [Int], nin: [Int], gt: Int, ngt: Int }
    input BookFilterInput { and: [BookFilterInput!], title: StringOperationFilterInput, pages: IntOperationFilterInput }
    enum SortEnumType { ASC DESC }
    input BookSortInput { title: SortEnumType, pages: SortEnumType }
    interface Error { message: String! }
    type TitleTakenError implements Error { message: String! }
    union AddBookError = TitleTakenError
    input AddBookInput { title: String!, pages: Int }
    type AddBookPayload { book: Book, errors: [AddBookError!] }
    input DeleteBookInput { id: UUID! }
    type DeleteBookPayload { boolean: Boolean }
    type Query {
      books(skip: Int, take: Int, where: BookFilterInput, order: [BookSortInput!]): BooksCollectionSegment
      bookById(id: UUID!): Book
    }
    type Mutation { addBook(input: AddBookInput!): AddBookPayload!, deleteBook(input: DeleteBookInput!): DeleteBookPayload! }`,

  Lighthouse: `
    scalar Mixed
    type User { id: ID!, name: String! }
    type Post { id: ID!, title: String!, view_count: Int, author: User, readers: [User!]! }
    type PaginatorInfo { count: Int!, currentPage: Int!, hasMorePages: Boolean!, total: Int! }
    type PostPaginator { paginatorInfo: PaginatorInfo!, data: [Post!]! }
    enum PostColumn { TITLE VIEW_COUNT }
    enum SortOrder { ASC DESC }
    enum SQLOperator { EQ NEQ GT LIKE IS_NULL IS_NOT_NULL }
    input PostOrderClause { column: PostColumn!, order: SortOrder! }
    input PostConditions { column: PostColumn, operator: SQLOperator = EQ, value: Mixed, AND: [PostConditions!], OR: [PostConditions!] }
    input AuthorBelongsTo { connect: ID, disconnect: Boolean }
    input ReadersBelongToMany { connect: [ID!], sync: [ID!], disconnect: [ID!] }
    input UpsertPostInput { id: ID, title: String, author: AuthorBelongsTo, readers: ReadersBelongToMany }
    type Query { posts(where: PostConditions, orderBy: [PostOrderClause!], first: Int!, page: Int): PostPaginator!, post(id: ID): Post }
    type Mutation { upsertPost(input: UpsertPostInput!): Post!, deletePost(id: ID!): Post }`,

  Spring: `
    scalar Long
    type CustomerDto { customerId: Long!, fullName: String!, active: Boolean }
    type CustomerPage { content: [CustomerDto!]!, totalElements: Int!, totalPages: Int! }
    input CustomerInput { fullName: String!, active: Boolean }
    input PageRequest { page: Int = 0, size: Int = 20 }
    type Query { findAllCustomers(pageRequest: PageRequest, active: Boolean): CustomerPage!, findCustomerById(id: Long!): CustomerDto }
    type Mutation {
      registerCustomer(customer: CustomerInput!): Long!
      updateCustomer(id: Long!, customer: CustomerInput!): CustomerDto
      deleteCustomerById(id: Long!): Boolean
    }`,

  'snake case with natural and composite keys': `
    type country { code: String!, name: String! }
    type visa { country_code: String!, holder: String!, days: Int, country: country }
    type visa_list { rows: [visa!]!, next_page_token: String }
    type Query {
      list_countries: [country!]!
      read_country(code: String!): country
      list_visas(page_size: Int, page_token: String, days__gte: Int, country_code__in: [String!]): visa_list!
      read_visa(country_code: String!, holder: String!): visa
    }
    type Mutation {
      insert_country(code: String!, name: String!): country
      drop_country(code: String!): Int!
      insert_visa(country_code: String!, holder: String!, days: Int): visa
      patch_visa(country_code: String!, holder: String!, days: Int): visa
      drop_visa(country_code: String!, holder: String!): Int!
    }`,

  Amplify: `
    type Blog @aws_api_key { id: ID!, name: String!, posts(limit: Int, nextToken: String): ModelPostConnection, _version: Int! }
    type Post { id: ID!, title: String!, blogID: ID, blog: Blog, createdAt: AWSDateTime!, link: AWSURL, _version: Int! }
    type ModelPostConnection { items: [Post]!, nextToken: String }
    input ModelStringInput { eq: String, ne: String, ge: String, contains: String, attributeExists: Boolean }
    input ModelPostFilterInput { title: ModelStringInput, and: [ModelPostFilterInput], or: [ModelPostFilterInput], not: ModelPostFilterInput }
    input ModelPostConditionInput { title: ModelStringInput }
    input CreatePostInput { id: ID, title: String!, blogID: ID, _version: Int }
    input UpdatePostInput { id: ID!, title: String, blogID: ID, _version: Int }
    input DeletePostInput { id: ID!, _version: Int }
    type Query { getPost(id: ID!): Post, listPosts(filter: ModelPostFilterInput, limit: Int, nextToken: String): ModelPostConnection }
    type Mutation {
      createPost(input: CreatePostInput!, condition: ModelPostConditionInput): Post
      updatePost(input: UpdatePostInput!, condition: ModelPostConditionInput): Post
      deletePost(input: DeletePostInput!, condition: ModelPostConditionInput): Post
    }`,

  Prisma: `
    type User { id: Int!, email: String! }
    type Post { id: Int!, title: String!, body: String, views: Int!, authorId: Int, author: User }
    enum QueryMode { default insensitive }
    enum SortOrder { asc desc }
    input SortOrderInput { sort: SortOrder! }
    input StringFilter { equals: String, contains: String, mode: QueryMode, not: StringFilter }
    input PostWhereInput { AND: [PostWhereInput!], OR: [PostWhereInput!], NOT: [PostWhereInput!], body: StringFilter }
    input PostOrderByInput { id: SortOrder, title: SortOrder, body: SortOrderInput }
    input PostWhereUniqueInput { id: Int, AND: [PostWhereInput!] }
    input UserWhereUniqueInput { id: Int, email: String }
    input AuthorInput { connect: UserWhereUniqueInput, disconnect: Boolean }
    input StringOperations { set: String }
    input IntOperations { set: Int, increment: Int }
    input PostCreateInput { title: String!, body: String, author: AuthorInput }
    input PostUpdateInput { title: StringOperations, body: StringOperations, views: IntOperations, author: AuthorInput }
    type Batch { count: Int! }
    type Query {
      findManyPost(where: PostWhereInput, orderBy: [PostOrderByInput!], cursor: PostWhereUniqueInput, take: Int, skip: Int): [Post!]!
      findManyPostCount(where: PostWhereInput): Int!
      findFirstPost(where: PostWhereInput): Post
      findUniquePost(where: PostWhereUniqueInput!): Post
    }
    type Mutation {
      createOnePost(data: PostCreateInput!): Post!
      createManyPost(data: [PostCreateInput!]!): Batch!
      updateOnePost(data: PostUpdateInput!, where: PostWhereUniqueInput!): Post
      upsertOnePost(where: PostWhereUniqueInput!, create: PostCreateInput!, update: PostUpdateInput!): Post!
      deleteOnePost(where: PostWhereUniqueInput!): Post
      deleteManyPost(where: PostWhereInput): Batch!
    }`,

  'nestjs-query': `
    type Task { id: ID!, title: String!, points: Int }
    type OffsetPageInfo { hasNextPage: Boolean }
    type TaskConnection { nodes: [Task!]!, pageInfo: OffsetPageInfo!, totalCount: Int! }
    input OffsetPaging { limit: Int, offset: Int }
    input StringComparison { is: Boolean, isNot: Boolean, eq: String, like: String, iLike: String, notILike: String }
    input IntComparison { is: Boolean, isNot: Boolean, eq: Int, neq: Int }
    input TaskFilter { and: [TaskFilter!], title: StringComparison, points: IntComparison }
    enum TaskSortFields { id title }
    enum SortDirection { ASC DESC }
    input TaskSort { field: TaskSortFields!, direction: SortDirection! }
    input CreateTask { title: String!, points: Int }
    input UpdateTask { id: ID, title: String, points: Int }
    input CreateOneTaskInput { task: CreateTask! }
    input UpdateOneTaskInput { id: ID!, update: UpdateTask! }
    input DeleteOneTaskInput { id: ID! }
    type TaskDeleteResponse { id: ID, title: String, points: Int }
    type Query { task(id: ID!): Task!, tasks(paging: OffsetPaging! = {}, filter: TaskFilter! = {}, sorting: [TaskSort!]! = []): TaskConnection! }
    type Mutation {
      createOneTask(input: CreateOneTaskInput!): Task!
      updateOneTask(input: UpdateOneTaskInput!): Task!
      deleteOneTask(input: DeleteOneTaskInput!): TaskDeleteResponse!
    }`,

  Strapi: `
    type Chef { documentId: ID!, name: String }
    type Dish { documentId: ID!, name: String, chef: Chef }
    type Pagination { total: Int!, page: Int! }
    type DishEntityResponseCollection { nodes: [Dish!]!, pageInfo: Pagination! }
    input PaginationArg { page: Int, pageSize: Int, start: Int, limit: Int }
    input StringFilterInput { eq: String, contains: String, containsi: String, null: Boolean, notNull: Boolean }
    input DishFiltersInput { name: StringFilterInput, and: [DishFiltersInput] }
    input DishInput { name: String, chef: ID }
    type DeleteMutationResponse { documentId: ID! }
    type Query {
      dish(documentId: ID!): Dish
      dishes(filters: DishFiltersInput, pagination: PaginationArg = {}, sort: [String] = []): [Dish]!
      dishes_connection(filters: DishFiltersInput, pagination: PaginationArg = {}, sort: [String] = []): DishEntityResponseCollection
    }
    type Mutation {
      createDish(data: DishInput!): Dish
      updateDish(documentId: ID!, data: DishInput!): Dish
      deleteDish(documentId: ID!): DeleteMutationResponse
    }`,

  Directus: `
    type articles { id: ID!, title: String }
    input string_filter_operators { _eq: String, _neq: String, _icontains: String, _null: Boolean, _nnull: Boolean }
    input articles_filter { title: string_filter_operators, _and: [articles_filter], _or: [articles_filter] }
    input create_articles_input { id: ID, title: String }
    input update_articles_input { id: ID, title: String }
    type delete_one { id: ID! }
    type delete_many { ids: [ID]! }
    type Query {
      articles(filter: articles_filter, sort: [String], limit: Int, offset: Int, page: Int, search: String): [articles!]!
      articles_by_id(id: ID!): articles
    }
    type Mutation {
      create_articles_items(data: [create_articles_input!]): [articles!]!
      create_articles_item(data: create_articles_input!): articles
      update_articles_items(ids: [ID]!, data: update_articles_input!): [articles!]!
      update_articles_item(id: ID!, data: update_articles_input!): articles
      delete_articles_items(ids: [ID]!): delete_many
      delete_articles_item(id: ID!): delete_one
    }`,

  Vendure: `
    type Facet { id: ID!, code: String! }
    type FacetList { items: [Facet!]!, totalItems: Int! }
    enum SortOrder { ASC DESC }
    input StringOperators { eq: String, notEq: String, in: [String!], isNull: Boolean }
    input FacetFilterParameter { code: StringOperators, _and: [FacetFilterParameter!], _or: [FacetFilterParameter!] }
    input FacetSortParameter { id: SortOrder, code: SortOrder }
    input FacetListOptions { skip: Int, take: Int, sort: FacetSortParameter, filter: FacetFilterParameter }
    interface ErrorResult { errorCode: String!, message: String! }
    type CodeConflict implements ErrorResult { errorCode: String!, message: String! }
    union CreateFacetResult = Facet | CodeConflict
    enum DeletionResult { NOT_DELETED DELETED }
    type DeletionResponse { result: DeletionResult!, message: String }
    input CreateFacetInput { code: String! }
    input UpdateFacetInput { id: ID!, code: String }
    type Query { facets(options: FacetListOptions): FacetList!, facet(id: ID!): Facet }
    type Mutation {
      createFacet(input: CreateFacetInput!): CreateFacetResult!
      updateFacet(input: UpdateFacetInput!): Facet!
      deleteFacet(id: ID!, force: Boolean): DeletionResponse!
      deleteFacets(ids: [ID!]!): [DeletionResponse!]!
    }`,

  'json-graphql-server': `
    type User { id: ID!, name: String!, Posts: [Post] }
    type Post { id: ID!, title: String!, views: Int!, user_id: ID!, User: User }
    type ListMetadata { count: Int }
    input PostFilter { q: String, ids: [ID], title: String, views: Int, views_lt: Int, views_neq: Int, user_id: ID }
    type Query {
      Post(id: ID!): Post
      allPosts(page: Int, perPage: Int, sortField: String, sortOrder: String, filter: PostFilter): [Post]
      _allPostsMeta(page: Int, perPage: Int, filter: PostFilter): ListMetadata
    }
    type Mutation {
      createPost(title: String!, views: Int!, user_id: ID!): Post
      updatePost(id: ID!, title: String, views: Int, user_id: ID): Post
      removePost(id: ID!): Post
    }`,

  Dgraph: `
    type Film { id: ID!, title: String!, year: Int }
    input IntFilter { eq: Int, ge: Int }
    input FilmFilter { id: [ID!], year: IntFilter, and: [FilmFilter], or: [FilmFilter], not: FilmFilter }
    enum FilmOrderable { title year }
    input FilmOrder { asc: FilmOrderable, desc: FilmOrderable, then: FilmOrder }
    input AddFilmInput { title: String!, year: Int }
    input FilmPatch { title: String, year: Int }
    input UpdateFilmInput { filter: FilmFilter!, set: FilmPatch, remove: FilmPatch }
    type FilmPayload { film: [Film], numUids: Int }
    type FilmAggregateResult { count: Int, yearMin: Int }
    type Query {
      getFilm(id: ID!): Film
      queryFilm(filter: FilmFilter, order: FilmOrder, first: Int, offset: Int): [Film]
      aggregateFilm(filter: FilmFilter): FilmAggregateResult
    }
    type Mutation {
      addFilm(input: [AddFilmInput!]!): FilmPayload
      updateFilm(input: UpdateFilmInput!): FilmPayload
      deleteFilm(filter: FilmFilter!): FilmPayload
    }`,

  Neo4j: `
    type Movie { id: ID!, title: String }
    input MovieWhere { id: ID, id_IN: [ID!], title: String, title_IN: [String], AND: [MovieWhere!], NOT: MovieWhere }
    enum SortDirection { ASC DESC }
    input MovieSort { title: SortDirection }
    input MovieOptions { sort: [MovieSort!], limit: Int, offset: Int }
    input MovieCreateInput { title: String }
    input MovieUpdateInput { title_SET: String }
    type MoviesMutationResponse { movies: [Movie!]! }
    type DeleteInfo { nodesDeleted: Int!, relationshipsDeleted: Int! }
    type Query { movies(where: MovieWhere, options: MovieOptions): [Movie!]! }
    type Mutation {
      createMovies(input: [MovieCreateInput!]!): MoviesMutationResponse!
      updateMovies(where: MovieWhere, update: MovieUpdateInput): MoviesMutationResponse!
      deleteMovies(where: MovieWhere): DeleteInfo!
    }`,

  'a team with words of its own': `
    type Book { isbn: String!, title: String!, price: Float }
    type BookBatch { books: [Book!]!, nextMarker: String, matches: Int }
    type Outcome { ok: Boolean!, error: String }
    input BookFields { title: String, price: Float }
    type Query {
      browseBooks(batchSize: Int, marker: String, priceMin: Float, onlyInStock: Boolean): BookBatch!
      lookupBook(isbn: String!): Book
    }
    type Mutation {
      registerBook(isbn: String!, fields: BookFields!): Book!
      reviseBook(isbn: String!, patch: BookFields!): Book!
      discardBook(isbn: String!): Outcome!
    }`,

  'operations in groups, under another noun': `
    type Person { id: ID!, name: String! }
    type EmployeeQueries { list(limit: Int, offset: Int): [Person!]!, byId(id: ID!): Person }
    type EmployeeMutations { create(name: String!): Person!, delete(id: ID!): Boolean! }
    type Query { employee: EmployeeQueries! }
    type Mutation { employee: EmployeeMutations! }`,
};
