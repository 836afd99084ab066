import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { chromium, type Browser, type Locator, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import workspace from '../../../tsconfig.paths.json' with { type: 'json' };
import { serve, type Site } from '../serve.js';

const path = (relative: string) => fileURLToPath(new URL(`../../../${relative}`, import.meta.url));
const alias = Object.entries(workspace.compilerOptions.paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: path(source!),
}));

vi.setConfig({ testTimeout: 120_000 });

let browser: Browser;
let site: Site;
let page: Page;

beforeAll(async () => {
  const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
  browser = await chromium.launch({ executablePath });
  site = await serve({
    port: 0,
    server: { watch: null },
    resolve: { alias },
    cacheDir: path('examples/node_modules/.vite-test'),
  });
});

afterAll(async () => {
  await browser?.close();
  await site?.close();
});

/** A tab that must log no errors. The tests share one server, so each leaves the catalogue as it found it. */
async function tab(prepare?: (page: Page) => unknown) {
  const opened = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const problems: string[] = [];
  opened.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()));
  opened.on('pageerror', ({ message }) => problems.push(message));
  onTestFinished(async () => {
    await opened.close();
    expect(problems).toEqual([]);
  });
  await prepare?.(opened);
  await opened.goto(site.url, { timeout: 90_000 });
  return opened;
}

const poll = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 20_000 });
const names = (of = page) => poll(() => of.locator('tbody .name').allTextContents());
const text = (locator: Locator) => poll(async () => (await locator.allTextContents()).join('\n'));
const button = (name: string, of = page) => of.getByRole('button', { name, exact: true });
const field = (label: string, of = page) => of.getByLabel(label, { exact: true });
const focused = () => poll(() => page.locator(':focus').ariaSnapshot());
const form = () => page.locator('form');

/** Holds back a tab's requests of one type, until the returned function is called. */
async function hold(type: string, of = page) {
  let release!: () => void;
  const gate = new Promise<void>((resolve) => (release = resolve));
  await of.route('**/graphql', async (route) => {
    if (route.request().postDataJSON().query.startsWith(type)) await gate;
    await route.continue();
  });
  return release;
}

async function search(words: string, expected: string[], of = page) {
  await field('Search', of).fill(words);
  await names(of).toEqual(expected);
  await of.locator('table[aria-busy=false]').waitFor();
}

async function save(of = page) {
  await button('Save', of).click();
  await text(of.locator('form')).not.toMatch(/Unsaved|Saving/);
}

it('shows loading, error and empty states', async () => {
  let load!: () => void;
  page = await tab(async (opened) => (load = await hold('query', opened)));
  await page.getByText('Loading tracks…').waitFor();
  load();
  await names().toHaveLength(12);
  await field('Fail reads').check();
  await field('Search').fill('kettle');
  await text(page.getByRole('alert')).toContain('The server is set to fail reads.');
  await field('Fail reads').uncheck();
  await button('Try again').click();
  await names().toEqual(['Kettle Cadenza']);
  await text(page.getByRole('alert')).toBe('');
  await search('<b>polka', []);
  await page.getByText('No tracks match “<b>polka”.').waitFor();
});

it('searches, sorts and pages, all on one socket', async () => {
  const sockets: string[] = [];
  page = await tab((opened) => opened.on('websocket', (socket) => sockets.push(socket.url())));
  const pages = page.getByRole('navigation');
  const first = page.locator('tbody tr').first();
  await text(pages).toContain('60 tracks · page 1 of 5');
  await text(first).toContain('100% Soot');
  const release = await hold('query');
  await button('Next').click();
  await text(page.locator('table[aria-busy=true]')).toContain('100% Soot');
  release();
  await text(first).not.toContain('100% Soot');
  await text(pages).toContain('page 2 of 5');

  await button('Length').click();
  await text(first).toContain('2:20');
  await text(pages).toContain('page 1 of 5');
  await button('Price').click();
  await button('Price').click();
  await text(page.locator('[aria-sort=descending]')).toBe('Price');
  await text(page.locator('tbody')).toMatch(/^(.*?\$1\.29){12}/);

  await search('%', ['100% Soot']);
  await field('Search').fill('marmalade');
  await text(pages).toContain('10 tracks · page 1 of 1');
  expect(sockets.filter((url) => url.endsWith('/graphql'))).toHaveLength(1);
});

it('edits on a fork, with inline issues, a dirty mark, revert and save', async () => {
  page = await tab();
  await search('kettle', ['Kettle Cadenza']);
  await button('Kettle Cadenza').click();
  await field('Name').fill('');
  await field('Price ($)').fill('-1');
  await text(form()).toMatch(/Unsaved changes.*A price cannot be negative/);
  await poll(() => page.locator('[aria-invalid=true]').count()).toBe(2);
  await button('Save').click();
  await focused().toContain('textbox "Name"');
  await names().toEqual(['Kettle Cadenza']);

  await button('Revert').click();
  await poll(() => field('Name').inputValue()).toBe('Kettle Cadenza');
  await text(form()).not.toMatch(/Unsaved|negative/);
  await text(page.locator('.operations')).not.toContain('mutation');

  await field('Price ($)').clear();
  await field('Price ($)').pressSequentially('1.05');
  await button('Close').click();
  await text(page.locator('tbody')).toMatch(/draft.*\$1\.29/);
  await button('Kettle Cadenza').click();
  await save();
  await text(page.locator('tbody')).toContain('$1.05');

  const sent = page.locator('.operations li', { hasText: 'saveTrack' });
  await sent.locator('summary').click();
  await text(sent.locator('summary')).toBe('mutation saveTrack done');
  expect(JSON.parse(await sent.locator('pre').last().innerText())).toEqual({ entity: { id: 26, unitPrice: '1.05' } });
  await field('Price ($)').fill('1.29');
  await save();
});

it('creates and deletes before the server answers', async () => {
  page = await tab();
  await names().toHaveLength(12);
  await button('New track').click();
  await field('Name').fill('0 Overture');
  await field('Album').selectOption({ label: 'Thick Cut' });
  let release = await hold('mutation');
  await button('Save').click();
  await text(page.locator('tbody tr').first()).toMatch(/0 Overture.*saving.*Thick Cut.*\$0\.99/);
  await text(page.getByRole('navigation')).toContain('61 tracks');
  release();
  await text(form()).toMatch(/^Edit track×/);
  await text(page.locator('tbody tr').first()).toMatch(/0 OvertureThick Cut.*\$0\.99/);

  release = await hold('mutation');
  await button('Delete 0 Overture').click();
  await names().not.toContain('0 Overture');
  await text(page.locator('.operations')).toContain('deleteTrack pending');
  release();
  await text(page.getByRole('status')).toBe('Deleted “0 Overture”.');
  await poll(() => form().count()).toBe(0);
  await names().toHaveLength(12);
});

it('rolls back what the server refuses, and keeps the edits', async () => {
  page = await tab();
  await search('kettle', ['Kettle Cadenza']);
  await field('Fail writes').check();
  await button('Kettle Cadenza').click();
  await field('Name').fill('Kettle Coda');
  let release = await hold('mutation');
  await button('Save').click();
  await names().toEqual(['Kettle Coda']);
  release();
  await text(page.getByRole('alert')).toContain('The server is set to fail writes.');
  await names().toEqual(['Kettle Cadenza']);
  expect(await field('Name').inputValue()).toBe('Kettle Coda');
  await text(page.locator('.operations')).toContain('saveTrack failed');

  release = await hold('mutation');
  await button('Delete Kettle Cadenza').click();
  await names().toEqual([]);
  release();
  await text(page.getByRole('status')).toContain('was not deleted');
  await names().toEqual(['Kettle Cadenza']);

  await button('New track').click();
  await field('Name').fill('Kettle Drum');
  release = await hold('mutation');
  await button('Save').click();
  await names().toEqual(['Kettle Cadenza', 'Kettle Drum']);
  release();
  await names().toEqual(['Kettle Cadenza']);
  expect(await field('Name').inputValue()).toBe('Kettle Drum');

  await field('Fail writes').uncheck();
  await button('Kettle Cadenza').click();
  await save();
  await names().toEqual(['Kettle Coda']);
  await field('Name').fill('Kettle Cadenza');
  await save();
});

it("keeps two tabs in step, and leaves the other one's typing alone", async () => {
  page = await tab();
  const other = await tab();
  await search('zither', []);
  await search('zither', [], other);
  await button('New track').click();
  await field('Name').fill('Zither Song');
  await save();
  await names(other).toEqual(['Zither Song']);

  await button('Zither Song', other).click();
  await field('Composer', other).fill('Half typed');
  await field('Name').fill('Zither Dance');
  await save();
  await names(other).toEqual(['Zither Dance']);
  await poll(() => field('Name', other).inputValue()).toBe('Zither Dance');
  expect(await field('Composer', other).inputValue()).toBe('Half typed');

  await button('Delete Zither Dance', other).click();
  await names().toEqual([]);
});

it('works by keyboard alone', async () => {
  page = await tab();
  const { keyboard } = page;
  async function tabTo(target: Locator, key = 'Tab') {
    for (let presses = 0; !(await target.and(page.locator(':focus')).count()); presses++) {
      expect(presses).toBeLessThan(40);
      await keyboard.press(key);
    }
  }

  await names().toHaveLength(12);
  await tabTo(field('Slow server'));
  await keyboard.press('Space');
  expect(await field('Slow server').isChecked()).toBe(true);
  await keyboard.press('Space');
  await tabTo(button('Length'));
  await keyboard.press('Enter');
  await text(page.locator('[aria-sort]')).toBe('Length');
  await page.locator('table[aria-busy=false]').waitFor();
  await tabTo(button('Next'));
  await keyboard.press('Enter');
  await text(page.getByRole('navigation')).toContain('page 2 of 5');

  await tabTo(field('Search'), 'Shift+Tab');
  await keyboard.type('yodel');
  await tabTo(button('New track'));
  await keyboard.press('Enter');
  await focused().toContain('textbox "Name"');
  await keyboard.type('Yodel\n');
  await text(form()).toMatch(/^Edit track×/);
  await names().toEqual(['Yodel']);
  await keyboard.press('Escape');
  await focused().toContain('button "New track"');

  await tabTo(button('Yodel'));
  await keyboard.press('Enter');
  await keyboard.press('End');
  await keyboard.type(' Two\n');
  await names().toEqual(['Yodel Two']);
  await keyboard.press('Escape');
  await focused().toContain('button "Yodel Two"');
  await tabTo(button('Delete Yodel Two'));
  await keyboard.press('Enter');
  await text(page.getByRole('status')).toBe('Deleted “Yodel Two”.');
  await focused().toContain('table "Tracks"');
});
