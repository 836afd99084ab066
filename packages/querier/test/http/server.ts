import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { QuerierError } from '@rxrepo/data';
import { firstValueFrom, type Observable } from 'rxjs';
import { expect, onTestFinished, vi } from 'vitest';

export interface Received {
  headers: IncomingHttpHeaders;
  body: { query: string; variables?: unknown };
  response: ServerResponse;
  /** Whether the socket that carried it has closed. */
  closed: boolean;
}

export type Handler = (response: ServerResponse, received: Received) => unknown;

/** Serves on loopback until the test ends. */
export async function listen(listener?: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql` };
}

/** A server that gives each request to the next handler, and all further ones to the last. */
export async function scripted(...handlers: Handler[]) {
  const requests: Received[] = [];
  const { url } = await listen(async (request, response) => {
    const received = { headers: request.headers, body: JSON.parse(await text(request)), response, closed: false };
    request.socket.once('close', () => (received.closed = true));
    requests.push(received);
    (handlers[requests.length - 1] ?? handlers.at(-1)!)(response, received);
  });
  return { url, requests };
}

export function reply(status: number, body: unknown, headers: Record<string, string> = {}) {
  return (response: ServerResponse) => {
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  };
}

export const ok = reply(200, { data: { ok: true } });
export const hang: Handler = () => undefined;
export const drop: Handler = (response) => response.destroy();
export const halfABody: Handler = (response) =>
  response.writeHead(200, { 'content-type': 'application/json' }).write('{"data":');

export async function failureOf(operation: Observable<unknown>) {
  const error = await firstValueFrom(operation).catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(QuerierError);
  return error as QuerierError;
}

export function until(assertion: () => unknown) {
  return vi.waitFor(assertion, { timeout: 10_000, interval: 5 });
}

/** Tracks the timers that are set for a number of milliseconds that `matches`, until they run or are cleared. */
export function trackTimers(matches: (ms: number) => boolean) {
  const pending = new Map<unknown, number>();
  const { setTimeout: timeout, setInterval: interval, clearTimeout: clear } = globalThis;
  const track =
    (start: typeof timeout, repeats: boolean) =>
    (run: (...args: any[]) => void, ms: number, ...args: any[]) => {
      const timer = start(() => {
        if (!repeats) pending.delete(timer);
        run(...args);
      }, ms);
      if (matches(ms)) pending.set(timer, ms);
      return timer;
    };
  const forget = (timer: NodeJS.Timeout) => {
    pending.delete(timer);
    clear(timer);
  };
  vi.stubGlobal('setTimeout', track(timeout, false));
  vi.stubGlobal('setInterval', track(interval as typeof timeout, true));
  vi.stubGlobal('clearTimeout', forget);
  vi.stubGlobal('clearInterval', forget);
  onTestFinished(() => void vi.unstubAllGlobals());
  return () => [...pending.values()];
}
