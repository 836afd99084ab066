import { defineModel, t } from '@rxrepo/data';
import { Author } from './author.js';

export class Book extends defineModel('Book', {
  id: t.int(),
  authorId: t.int(),
  author: t.one<Author>(() => Author, { key: 'authorId' }),
}) {}
