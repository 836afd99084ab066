import { defineModel, t } from '@rxrepo/data';
import { Book } from './book.js';

export class Author extends defineModel('Author', {
  id: t.int(),
  books: t.many<Book>(() => Book, { inverse: 'author' }),
}) {}
