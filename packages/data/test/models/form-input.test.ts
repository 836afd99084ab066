import { defineModel, t } from '@rxrepo/data';
import { expect, it } from 'vitest';
import { refusal } from './support.js';

const link = t.string({ rules: { secure: (text) => new URL(text).protocol === 'https:' } });
const Page = defineModel('Page', { id: t.int(), link, listed: t.boolean() });

it("takes a ticked checkbox's 'on' for true", () => {
  expect(new Page(Object.fromEntries(new URLSearchParams('listed=on'))).listed).toBe(true);
});

it('makes an issue of a rule that throws, without the text', () => {
  const issues = [{ path: 'link', code: 'secure', message: 'The value breaks the rule "secure".' }];
  expect(new Page({ link: 'htt' }).$state.issues).toEqual(issues);
  expect(Page.check({ link: 'htt' })).toEqual(issues);
  const Strict = defineModel('Strict', { link }, { throws: true });
  expect(refusal(() => new Strict({ link: 'htt' }))).toEqual(['link:secure']);
});

it('makes an issue of a schema that throws', () => {
  const schema = { '~standard': { validate: (page: any) => (new URL(page.link), {}) } };
  const Checked = defineModel('Checked', { link: t.string() }, { schema });
  expect(new Checked({ link: 'htt' }).$state.issues).toEqual([
    { path: '', code: 'schema', message: 'The schema threw on these values.' },
  ]);
});
