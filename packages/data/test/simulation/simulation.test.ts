import { describe, expect, it } from 'vitest';
import type { Misbehaviour } from './network.js';
import { writesOf } from './protocol.js';
import { Simulation } from './simulation.js';

const BLOCK = 25;

describe('two clients on an unreliable network', () => {
  it.each(Array.from({ length: 8 }, (_, block) => block * BLOCK))(
    'lose nothing and agree with the server, from seed %i',
    async (first) => {
      for (let seed = first; seed < first + BLOCK; seed++) await new Simulation(seed).run();
    },
  );

  it('do the same for the same seed', async () => {
    for (let seed = 0; seed < 10; seed++) {
      const [first, second] = [new Simulation(seed), new Simulation(seed)];
      for (const simulation of [first, second]) await simulation.run().catch(() => undefined);
      expect(second.log).toEqual(first.log);
      expect(first.log.length).toBeGreaterThan(20);
    }
  });
});

describe('the simulation notices', () => {
  /** Whether some seed breaks a rule, which it keeps with an honest server. */
  async function breaks(rule: RegExp, misbehaviour: () => Misbehaviour) {
    const fails = (simulation: Simulation) =>
      simulation.run().then(
        () => false,
        ({ message }: Error) => rule.test(message.split('\n', 1)[0]!),
      );
    for (let seed = 0; seed < 200; seed++) {
      const caught = await fails(new Simulation(seed, { misbehaviour: misbehaviour() }));
      if (caught && !(await fails(new Simulation(seed)))) return true;
    }
    return false;
  }

  it('a server that answers reads from before a write that it acknowledged', async () => {
    const lagging = (): Misbehaviour => {
      const answers = new Map<string, object>();
      return (call, server) => {
        const key = JSON.stringify(call.variables);
        call.outcome = answers.get(key);
        if (!call.outcome) server.run(call);
        if (call.type === 'query') answers.set(key, call.outcome!);
      };
    };
    expect(await breaks(/differs from a fresh one|is undone|deleted row is back/, lagging)).toBe(true);
  });

  it.each(['title', 'tags', 'extra', 'released', 'sleeve'])(
    'a server that acknowledges an update and drops its %s',
    async (field) => {
      const forgetful = (): Misbehaviour => (call, server) => {
        for (const { creates, data } of writesOf(call)) if (!creates) delete data[field];
        server.run(call);
      };
      expect(await breaks(/acknowledged write is missing|unsaved edit is gone/, forgetful)).toBe(true);
    },
  );
});
