import { HOOK_TIMEOUT, HookError, isHookRefusal, type Ending } from './client.js';
import { typeOf, type Row } from './models.js';
import type { User } from './user.js';
import { verify, type World } from './world.js';

/** The last is longer than a write waits behind a hook. */
const DELAYS = [1, 1, 1, 20, 20, 20, 100, 100, 400, 400, HOOK_TIMEOUT + 10_000];

/** Decides what the hooks of one user's models do, each time that one runs. */
export class Hooks {
  constructor(
    private readonly user: User,
    private readonly world: World,
  ) {}

  run(row: Row, hook: string): unknown {
    const { client } = this.user;
    const { random } = this.world;
    if (random.chance(35)) {
      const delay = random.pick(DELAYS);
      client.say(`${hook} of ${client.label(row)} waits ${delay} ms`);
      return new Promise((resolve) => setTimeout(resolve, delay)).then(() => this.act(row, hook, false));
    }
    const outer = client.inBeforeHook;
    client.inBeforeHook ||= hook.startsWith('before');
    try {
      return this.act(row, hook, true);
    } finally {
      client.inBeforeHook = outer;
    }
  }

  /** The hook waits for the promise that this may give. */
  private act(row: Row, hook: string, synchronous: boolean): unknown {
    const { user } = this;
    const { client, editor } = user;
    const { random } = this.world;
    const action = random.chance(35) && random.pick(['edit', 'edit', 'throw', 'other', 'other', 'own'] as const);
    if (!action || (row.$state.deleted && (action === 'edit' || action === 'own'))) return undefined;
    client.say(`${hook} of ${client.label(row)} ${action === 'throw' ? 'throws' : 'acts:'}`);
    if (action === 'throw') throw new HookError('The hook objects.');
    if (action === 'edit') {
      editor.edit(row);
      if (hook === 'beforeSave') client.ledger.prepared(row);
      return undefined;
    }
    if (action === 'own' && hook.startsWith('before')) return this.writeOwnRow(row, synchronous);

    const target = action === 'own' ? row : editor.choose();
    if (!target) return undefined;
    editor.edit(target);
    const saving = user.save([target]);
    return random.chance(60) ? saving : undefined;
  }

  /** A before hook that waits for a write to its own row. Only a refusal can end that. */
  private writeOwnRow(row: Row, synchronous: boolean) {
    const { client } = this.user;
    const { random, models } = this.world;
    const byIdentifier = !row.$state.new && random.chance(40);
    if (!byIdentifier && !row.$state.dirty) return undefined;
    const options = { scope: client.scope };
    const check = ({ error, elapsed }: Ending) => {
      const refused = isHookRefusal(error) && !(synchronous && elapsed);
      const rule = `A before hook's write to its own row was not refused${synchronous ? ' at once' : ''}`;
      verify(refused || row.$state.deleted, rule, () => `${client.label(row)} after ${elapsed} ms: ${String(error)}`);
    };
    client.say(`${byIdentifier ? 'deletes by identifier' : 'saves'} ${client.label(row)}, and waits for that`);
    return client.start(
      () => (byIdentifier ? models[typeOf(row)].deleteOne(row.id, options) : row.save(undefined, options)),
      check,
    );
  }
}
