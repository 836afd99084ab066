import type { OutputField } from '../recognise/server.js';
import { fieldsOf } from '../recognise/shapes.js';
import { wordsOf } from '../words.js';
import { unwrapped } from './keys.js';
import { wordSet } from './nouns.js';
import { slotsOf, typeNameOf, unusedOf, type Placement } from './slots.js';
import type { Scene, Write } from './writes.js';

/** What a user does with a row, and undoes by dropping or removing it. */
const joiningVerbs = wordSet('join enroll enrol subscribe follow take pick watch add register');

/** The mutation that a delete may only undo, since it takes the same arguments: `joinCourse` beside `dropCourse`. */
function undoneBy({ schema }: Scene, field: OutputField, verb: string): OutputField | undefined {
  const signatureOf = ({ args }: OutputField): string => args.map(({ name, type }) => `${name}:${String(type)}`).join();
  const own = wordsOf(field.name).filter((word) => word !== verb);
  return fieldsOf(schema.getMutationType()).find((other) => {
    const words = wordsOf(other.name);
    const rest = words.filter((word) => !joiningVerbs.has(word));
    return rest.length < words.length && rest.join() === own.join() && signatureOf(other) === signatureOf(field);
  });
}

/** Why a call that takes a row's identifier may do something else than delete that row. */
export function doubtAbout(
  scene: Scene,
  field: OutputField,
  verb: string,
  given: readonly Placement[],
  create: Write | undefined,
): string | undefined {
  const others = unusedOf(unwrapped(scene.table, slotsOf(field)), given);
  // `removeAlbum(albumId, playlistId)` takes the album off the playlist.
  if (verb !== 'delete' && others.some(({ word }) => /.ids?$/.test(word)))
    return 'it also takes the identifier of another row';
  // `dropParcel(id, at)` leaves the parcel somewhere.
  const detail = others.find((slot) => typeNameOf(slot) !== 'Boolean' && slot.word !== 'reason');
  if (detail && hasOtherSenses(verb)) return `it also takes ${detail.name}`;
  const undone = /^(delete|destroy)$/.test(verb) ? undefined : undoneBy(scene, field, verb);
  if (undone && undone !== create?.root.field) return `it may only undo ${undone.name}`;
  if (verb.endsWith('register') && !/register/i.test(create?.root.name ?? '')) return 'no create registers the row';
  return undefined;
}

/** Whether a verb of deletion is also a domain's word for something less. */
export function hasOtherSenses(verb: string): boolean {
  return /^(drop|discard|unregister|deregister)$/.test(verb);
}
