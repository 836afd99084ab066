// A small store to start from. The bands, records and customers are made up.
import type { Data } from './models.js';

const genres = ['Rock', 'Jazz', 'Folk', 'Electronic'];
const mediaTypes = ['MP3', 'FLAC'];
const playlists = ['Night Drive', 'Sunday Kitchen', 'Staff Picks'];
const artists = [
  'The Gravel Lanterns',
  'The Unpaid Tides',
  'Quartet Marmalade',
  'Møss & Thimble',
  'Voltage Orchard',
  'Северный трамвай',
];

// prettier-ignore
const albums: [artistId: number, genreId: number, title: string, tracks: string[]][] = [
  [1, 1, 'Quarry Light', ['Hard Hat Lullaby', 'Dust in the Thermos', 'Blasting at Noon', 'Slate Grey Sunday', 'Last Truck Down']],
  [1, 1, 'Wick and Wire', ['Paraffin Heart', "Don't Mind the Moths", 'Fuse Box Blues', '100% Soot', 'Porch Light Verdict']],
  [2, 1, 'Invoice from the Moon', ['Overdue at Low Water', 'Barnacle Interest', 'Second Reminder', 'Salt on the Ledger', 'Paid in Driftwood']],
  [2, 1, 'Harbour Arithmetic', ['Long Division Pier', 'Carry the Gull', 'Remainder Bay', 'Nine Ropes Short', 'The "Unsinkable" Sum']],
  [3, 2, 'Thick Cut', ['Pectin Stomp', 'Bitter Peel Ballad', 'Toast for Four', 'Jar Lid Bossa', 'Crumbs in Five']],
  [3, 2, 'Breakfast after Midnight', ['Kettle Cadenza', 'Eggs over Uneasy', 'Blue Napkin Waltz', 'Café sans Sommeil', 'Check, Eventually']],
  [4, 3, 'Mending Weather', ['Darning the Fog', 'Button Tin Reel', 'Hem of the Fjord', 'A Patch for Tuesday', 'Loose Thread Home']],
  [4, 3, 'Lichen Letters', ['North Side of the Stone', 'Slow Green Post', 'Bog Cotton Telegram', 'Stamp of Bark', 'Yours, Damply']],
  [5, 4, 'Grafted Circuits', ['Pear to Pear', 'Rootstock Reboot', 'Windfall Oscillator', 'Cider Capacitor', 'Blossom at 50 Hz']],
  [5, 4, 'Frost Protocol', ['Dormant Mode', 'Sap Latency', 'Pruning the Signal', 'Ladder Logic Harvest', 'Thaw Sequence']],
  [6, 4, 'Кольцевой маршрут', ['Депо в снегу', 'Билет без номера', 'Искры над мостом', 'Стрелка налево', 'Конечная, рассвет']],
  [6, 1, 'Overhead Lines', ['Pantograph Serenade', 'Mind the Snowdrift', 'Request Stop Riot', 'Rails under Clover', 'Depot Encore']],
];

const named = (names: string[]): Data[string] => names.map((name, index) => ({ id: index + 1, name }));

const tracks = albums
  .flatMap(([artistId, genreId, , names], index) =>
    names.map((name) => ({ name, artistId, genreId, albumId: index + 1 })),
  )
  .map(({ artistId, ...track }, index) => {
    const milliseconds = (140 + ((index * 97) % 271)) * 1000;
    const lossless = track.albumId % 3 === 0;
    return {
      id: index + 1,
      ...track,
      composer: index % 4 === 3 ? null : artists[artistId - 1],
      mediaTypeId: lossless ? 2 : 1,
      milliseconds,
      bytes: milliseconds * (lossless ? 110 : 32),
      unitPrice: lossless ? '1.29' : '0.99',
    };
  });

/** For each invoice, the tracks that were bought. */
const purchases = [[1, 2, 3], [12, 27], [31], [44, 45, 58, 60]].map((ids) => ids.map((id) => tracks[id - 1]!));

export const catalogue: Data = {
  Genre: named(genres),
  MediaType: named(mediaTypes),
  Artist: named(artists),
  Album: albums.map(([artistId, , title], index) => ({ id: index + 1, title, artistId })),
  Track: tracks,
  Employee: [
    { id: 1, firstName: 'Sample', lastName: 'Owner', title: 'Owner', hireDate: '2019-04-01T00:00:00Z' },
    { id: 2, firstName: 'Sample', lastName: 'Clerk', title: 'Sales', hireDate: '2022-09-15T00:00:00Z', reportsTo: 1 },
  ],
  Customer: [
    { id: 1, firstName: 'Sample', lastName: 'Listener', country: 'Norway', email: 'one@example.com', supportRepId: 2 },
    { id: 2, firstName: 'Sample', lastName: 'Collector', country: 'Chile', email: 'two@example.com', supportRepId: 2 },
  ],
  Invoice: purchases.map((bought, index) => ({
    id: index + 1,
    customerId: (index % 2) + 1,
    invoiceDate: `2024-0${index + 1}-15T00:00:00Z`,
    total: bought.reduce((sum, { unitPrice }) => sum + Number(unitPrice), 0).toFixed(2),
  })),
  InvoiceLine: purchases
    .flatMap((bought, index) => bought.map(({ id, unitPrice }) => ({ invoiceId: index + 1, trackId: id, unitPrice })))
    .map((line, index) => ({ id: index + 1, ...line, quantity: 1 })),
  Playlist: named(playlists),
  PlaylistTrack: playlists.flatMap((_, index) =>
    tracks.filter(({ id }) => id % (index + 5) === 0).map(({ id }) => ({ playlistId: index + 1, trackId: id })),
  ),
};
