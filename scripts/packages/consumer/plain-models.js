import { defineModel, t } from '@rxrepo/data';

export const Artist = defineModel('Artist', { id: t.int(), name: t.string() });
export const Album = defineModel('Album', { id: t.int(), title: t.string(), artist: t.one(() => Artist) });
