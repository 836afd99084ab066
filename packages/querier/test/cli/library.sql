-- Tables whose schema is easy to misread: keys that point elsewhere than they seem to, and names that collide.
create schema library;
set search_path = library;

create type mood as enum ('calm', 'very_loud');
create type place as (street text, floor int);
create domain email as text;
create domain stars as int;

create table country (id serial primary key, code text not null unique, name text);
create table author (
  author_id serial primary key,
  name text not null,
  country_code text references country (code),
  mentor_id int references author,
  contact email,
  home place
);
create table profile (id serial primary key, author_id int not null unique references author, bio text);
create table badge (id serial primary key, serial_no int not null unique);
create table book (
  id int generated always as identity primary key,
  title text not null,
  author_id int not null references author,
  editor_id int references author,
  badge_serial_no int references badge (serial_no),
  price numeric not null default 0,
  copies bigint,
  published date,
  added timestamptz not null default now(),
  mood mood,
  tags text[],
  extra jsonb,
  rating stars,
  weight float8,
  in_print boolean,
  address_line2 text,
  changes text,
  save int
);
comment on column book.title is 'As on the cover. */ process.exit(7); /*';
create table tag (id uuid primary key default gen_random_uuid(), label text not null);
create table book_tag (book_id int references book, tag_id uuid references tag, primary key (book_id, tag_id));
create table book_tag_note (
  id serial primary key, book_id int, tag_id uuid, foreign key (book_id, tag_id) references book_tag
);
create table people (id serial primary key, name text);
create table legal_entity (id serial primary key, name text);
create table series (id serial primary key, name text);
create view cheap_book as select title from book where price < 5;

create function book_shout(b book) returns text language sql stable as 'select upper(b.title)';
create function book_excerpt(b book, size int) returns text language sql stable strict as 'select left(b.title, size)';
create function search_books(term text) returns setof book language sql stable as 'select * from library.book';

insert into author (name) values ('Austen'), ('Borges');
insert into book (title, author_id, price, mood, extra) values
  ('Emma', 1, 4.5, 'calm', '{"a": 1}'), ('Ficciones', 2, 9, 'very_loud', null);
