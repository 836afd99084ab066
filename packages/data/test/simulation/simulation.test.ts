import { describe, expect, it } from 'vitest';
import { Simulation, type Misbehaviour } from './simulation.js';

const BLOCK = 25;

describe('two clients on an unreliable network', () => {
  it.each(Array.from({ length: 8 }, (_, block) => block * BLOCK))(
    'lose nothing and agree with the server, from seed %i',
    async (first) => {
      for (let seed = first; seed < first + BLOCK; seed++)
        await expect(new Simulation(seed).run()).resolves.toBeUndefined();
    },
  );

  it('do the same for the same seed', async () => {
    const [first, second] = [new Simulation(7), new Simulation(7)];
    await first.run();
    await second.run();
    expect(second.log).toEqual(first.log);
    expect(first.log.length).toBeGreaterThan(50);
  });
});

describe('the simulation notices', () => {
  /** The message of the first seed that fails. */
  async function caught(misbehaviour: () => Misbehaviour) {
    for (let seed = 0; seed < 50; seed++) {
      const error = await new Simulation(seed, misbehaviour()).run().catch((error: Error) => error);
      if (error) return error.message.split('\n', 1)[0];
    }
    return 'No seed failed.';
  }

  it('a server that answers reads from before a write that it acknowledged', async () => {
    const lagging = (): Misbehaviour => {
      const answers = new Map<string, object>();
      return async (call, server) => {
        const key = call.operation + JSON.stringify(call.variables);
        call.outcome = answers.get(key);
        await server.run(call);
        if (call.type === 'query') answers.set(key, call.outcome!);
      };
    };
    expect(await caught(lagging)).toMatch(/differs from a fresh one|went back|deleted row is back/);
  });

  it('a server that acknowledges an update and drops it', async () => {
    const forgetful = (): Misbehaviour => async (call, server) => {
      const { entity } = call.variables;
      if (call.type === 'mutation' && entity?.id) delete entity.title;
      await server.run(call);
    };
    expect(await caught(forgetful)).toMatch(/acknowledged write is missing|unsaved edit is gone/);
  });
});
