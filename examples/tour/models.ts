// A music store, with the eleven tables of the Chinook sample database.
import { defineModel, t } from '@rxrepo/data';

export class Genre extends defineModel('Genre', {
  id: t.int(),
  name: t.string(),
  tracks: t.many<Track>(() => Track, { inverse: 'genre' }),
}) {}

export class MediaType extends defineModel('MediaType', {
  id: t.int(),
  name: t.string(),
  tracks: t.many<Track>(() => Track, { inverse: 'mediaType' }),
}) {}

export class Artist extends defineModel('Artist', {
  id: t.int(),
  name: t.string({ required: true }),
  albums: t.many<Album>(() => Album, { inverse: 'artist' }),
}) {}

export class Album extends defineModel('Album', {
  id: t.int(),
  title: t.string({ required: true }),
  artistId: t.int(),
  artist: t.one<Artist>(() => Artist, { key: 'artistId' }),
  tracks: t.many<Track>(() => Track, { inverse: 'album' }),
}) {}

export class Track extends defineModel('Track', {
  id: t.int(),
  name: t.string({ required: true }),
  composer: t.string(),
  milliseconds: t.int({ rules: { positive: (value) => value > 0 || 'A track must have a length.' } }),
  bytes: t.int(),
  unitPrice: t.decimal({ required: true, rules: { negative: (value) => value >= 0 || 'A price cannot be negative.' } }),
  albumId: t.int(),
  album: t.one<Album>(() => Album, { key: 'albumId' }),
  mediaTypeId: t.int(),
  mediaType: t.one<MediaType>(() => MediaType, { key: 'mediaTypeId' }),
  genreId: t.int(),
  genre: t.one<Genre>(() => Genre, { key: 'genreId' }),
  invoiceLines: t.many<InvoiceLine>(() => InvoiceLine, { inverse: 'track' }),
  playlistTracks: t.many<PlaylistTrack>(() => PlaylistTrack, { inverse: 'track' }),
}) {}

/** The columns that employees and customers share. */
const person = {
  id: t.int(),
  firstName: t.string({ required: true }),
  lastName: t.string({ required: true }),
  address: t.string(),
  city: t.string(),
  state: t.string(),
  country: t.string(),
  postalCode: t.string(),
  phone: t.string(),
  fax: t.string(),
  email: t.string(),
};

export class Employee extends defineModel('Employee', {
  ...person,
  title: t.string(),
  birthDate: t.date(),
  hireDate: t.date(),
  reportsTo: t.int(),
  manager: t.one<Employee>(() => Employee, { key: 'reportsTo' }),
  reports: t.many<Employee>(() => Employee, { inverse: 'manager' }),
  customers: t.many<Customer>(() => Customer, { inverse: 'supportRep' }),
}) {}

export class Customer extends defineModel('Customer', {
  ...person,
  company: t.string(),
  supportRepId: t.int(),
  supportRep: t.one<Employee>(() => Employee, { key: 'supportRepId' }),
  invoices: t.many<Invoice>(() => Invoice, { inverse: 'customer' }),
}) {}

export class Invoice extends defineModel('Invoice', {
  id: t.int(),
  invoiceDate: t.date({ required: true }),
  billingAddress: t.string(),
  billingCity: t.string(),
  billingState: t.string(),
  billingCountry: t.string(),
  billingPostalCode: t.string(),
  total: t.decimal({ required: true }),
  customerId: t.int(),
  customer: t.one<Customer>(() => Customer, { key: 'customerId' }),
  lines: t.many<InvoiceLine>(() => InvoiceLine, { inverse: 'invoice' }),
}) {}

export class InvoiceLine extends defineModel('InvoiceLine', {
  id: t.int(),
  unitPrice: t.decimal({ required: true }),
  quantity: t.int({ required: true }),
  invoiceId: t.int(),
  invoice: t.one<Invoice>(() => Invoice, { key: 'invoiceId' }),
  trackId: t.int(),
  track: t.one<Track>(() => Track, { key: 'trackId' }),
}) {}

export class Playlist extends defineModel('Playlist', {
  id: t.int(),
  name: t.string(),
  playlistTracks: t.many<PlaylistTrack>(() => PlaylistTrack, { inverse: 'playlist' }),
}) {}

export class PlaylistTrack extends defineModel(
  'PlaylistTrack',
  {
    playlistId: t.int(),
    playlist: t.one<Playlist>(() => Playlist, { key: 'playlistId' }),
    trackId: t.int(),
    track: t.one<Track>(() => Track, { key: 'trackId' }),
  },
  { identifier: ['playlistId', 'trackId'] },
) {}

/** All models, each after those that it points to. */
export const models = [
  Genre,
  MediaType,
  Artist,
  Album,
  Track,
  Employee,
  Customer,
  Invoice,
  InvoiceLine,
  Playlist,
  PlaylistTrack,
];

/** The rows of every model, by type name, under the models' field names. An absent field is null. */
export type Data = Record<string, Record<string, unknown>[]>;
