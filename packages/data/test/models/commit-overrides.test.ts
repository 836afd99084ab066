import { Scope, defineModel, t, type Querier } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { defer, retry, switchMap, timer, type Observable } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { stageOn } from '../live/backend.js';
import { intercept, failing } from '../live/failures.js';
import { Link, offline } from '../live/link.js';
import { pass, start } from '../live/stage.js';
import { serve } from './support.js';

type Arguments = [operation: string, variables?: Querier.Variables, options?: any];
type Override = (inherited: (...given: Arguments) => Observable<unknown>, ...given: Arguments) => Observable<unknown>;

const Base = defineModel('Memo', { id: t.int(), text: t.string() });

function withPublicCounter(override: Override) {
  return class Memo extends Base {
    static calls = { count: 0 };
    static override commit(...given: Arguments): any {
      this.calls.count++;
      return override((...passed) => super.commit(...passed), ...given);
    }
  };
}

function withPrivateCounter(override: Override) {
  return class Memo extends Base {
    static readonly #calls = { count: 0 };
    static get calls() {
      return Memo.#calls;
    }
    static override commit(...given: Arguments): any {
      this.#calls.count++;
      return override((...passed) => super.commit(...passed), ...given);
    }
  };
}

const late = (call: () => Observable<unknown>) => timer(50).pipe(switchMap(call));
const commented = (operation: string) => `${operation} # traced`;

const overrides = Object.entries<Override>({
  'at once': (inherited, operation, variables) => inherited(operation, variables),
  'when it is subscribed to': (inherited, operation, variables) => defer(() => inherited(operation, variables)),
  late: (inherited, operation, variables) => late(() => inherited(operation, variables)),
  'with changed arguments': (inherited, operation, variables) => inherited(commented(operation), { ...variables }),
  'late, with another operation': (inherited, operation, variables) =>
    late(() => inherited(commented(operation), variables)),
  'late, with changed arguments and its options': (inherited, operation, variables, options) =>
    late(() => inherited(commented(operation), { ...variables }, options)),
});

const lateAndChanged: Override = (inherited, operation, variables) =>
  late(() => inherited(commented(operation), { ...variables }));

describe.each([
  ...overrides.map(([how, override]) => ['a private', how, withPrivateCounter, override] as const),
  ...overrides.map(([how, override]) => ['a public', how, withPublicCounter, override] as const),
  ['a public', 'late, with changed arguments', withPublicCounter, lateAndChanged] as const,
])('an override of commit that uses %s static and calls super.commit %s', (_kind, _how, declare, override) => {
  const serverWith = (text: string) => new LocalQuerier([Base], { data: { Memo: [{ id: 1, text }] } });

  async function finish<T>(operation: PromiseLike<T>) {
    const outcome = start(operation);
    await pass();
    if ((await outcome) instanceof Error) throw await outcome;
    return outcome as Promise<T>;
  }

  it("sends every kind of operation to the call's scope", async () => {
    const Memo = declare(override);
    const fallback = serve([Base]);
    const { link, options } = stageOn(serverWith('Mine'));
    const memo = (await finish(Memo.findOne({ id: 1 }, undefined, options)))!;
    await finish(Object.assign(memo, { text: 'Edited' }).save());
    await finish(memo.commit('query { __typename }'));
    await finish(Memo.deleteOne(1, options));
    expect(link.calls.map(({ request }) => request?.kind)).toEqual(['findOne', 'saveOne', undefined, 'deleteOne']);
    expect([Memo.calls.count, fallback.log.length]).toEqual([4, 0]);
  });

  it('keeps equal calls of two scopes apart', async () => {
    const Memo = declare(override);
    stageOn();
    const read = (text: string) =>
      Memo.findOne({ id: 1 }, undefined, { scope: new Scope({ queriers: [serverWith(text)] }) });
    const rows = await finish(Promise.all([read('Mine'), read('Yours')]));
    expect(rows.map((row) => row!.text)).toEqual(['Mine', 'Yours']);
  });

  it('keeps the querier whose dialect spelled the operation', async () => {
    const Memo = declare(override);
    const { scope, options } = stageOn(serverWith('First'));
    const newcomer = new Link(serverWith('Second'));
    const read = start(Memo.findOne({ id: 1 }, undefined, options));
    await pass(10);
    scope.register(newcomer);
    expect([(await finish(read)).text, newcomer.calls.length]).toEqual(['First', 0]);
  });
});

it('keeps the scope when an override with a private static calls super.commit again after a failure', async () => {
  const Memo = withPrivateCounter((inherited, operation, variables) =>
    defer(() => inherited(operation, variables)).pipe(retry(1)),
  );
  const { link, options } = stageOn(new LocalQuerier([Base]));
  const outcome = await intercept(link, () => Memo.findAll({}, undefined, options), failing(offline()), 'query');
  expect([outcome, link.calls.length]).toEqual([{ result: [], total: 0 }, 1]);
});
