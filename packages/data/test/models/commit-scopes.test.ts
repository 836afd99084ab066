import { Querier, Scope, defineModel, t, type CallOptions } from '@rxrepo/data';
import { describe, expect, it, onTestFinished } from 'vitest';
import { defer, switchMap } from 'rxjs';
import { Backend } from '../live/backend.js';
import { Link, drain } from '../live/link.js';
import { start } from '../live/stage.js';

class Plain extends defineModel('Doc', { id: t.int(), text: t.string() }) {}

/** The default scope and a user's, each with its own server. */
function twoScopes() {
  const linkTo = (text: string) => new Link(new Backend([Plain], { Doc: [{ id: 1, text }] }));
  const [open, secret] = [linkTo('public'), linkTo('secret')];
  onTestFinished(Querier.register(open));
  return { open, secret, scope: new Scope({ queriers: [secret] }) };
}

const operation = 'query{getDocs(params:{}){result{id text}}}';
const textOf = (data: any) => data.getDocs.result[0].text;

describe('an override of commit', () => {
  it('that waits leaves a hand-written operation of the default scope in the default scope', async () => {
    class Doc extends Plain {
      static override commit(operation: string, variables?: Querier.Variables, options?: CallOptions) {
        return defer(() => Promise.resolve('token')).pipe(switchMap(() => super.commit(operation, variables, options)));
      }
    }
    const { scope } = twoScopes();
    const data = new Promise((next) => Doc.commit(operation).subscribe(next));
    void start(Doc.findAll({}, ['text'], { scope }));
    expect(textOf(await data)).toBe('public');
  });

  it('does not send an operation to a scope that has the same one in flight', async () => {
    class Doc extends Plain {
      static override commit(operation: string, variables?: Querier.Variables, options?: CallOptions) {
        return super.commit(operation, variables, options);
      }
    }
    const { open, secret, scope } = twoScopes();
    secret.holding = true;
    void start(new Doc().commit(operation, undefined, () => null, { scope }));
    await drain();
    Doc.commit(operation).subscribe();
    expect([open.calls.length, secret.calls.length]).toEqual([1, 1]);
  });

  it('keeps the scope for an operation of its own that it sends afterwards', async () => {
    class Doc extends Plain {
      static override commit(given: string, variables?: Querier.Variables) {
        return super
          .commit(given, variables)
          .pipe(switchMap((data) => super.commit(operation).pipe(switchMap(() => Promise.resolve(data)))));
      }
    }
    const { open, secret, scope } = twoScopes();
    await Doc.findAll({}, ['text'], { scope });
    expect([open.calls.length, secret.calls.length]).toEqual([0, 2]);
  });

  it('can pass the variables on to a scope that it names', async () => {
    const { open, secret, scope } = twoScopes();
    class Doc extends Plain {
      static override commit(given: string, variables?: Querier.Variables) {
        Plain.commit(given, variables, { scope }).subscribe();
        return super.commit(given, variables);
      }
    }
    await Doc.findAll({}, ['text']);
    expect([open.calls.length, secret.calls.length]).toEqual([1, 1]);
  });
});
