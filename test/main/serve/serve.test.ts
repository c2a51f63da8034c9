import { mkdirSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { simulate } from '#core/engine/simulate.ts';
import { unpackResult } from '#core/result-files/packed-result.ts';
import { Backend } from '#main/api/backend.ts';
import { createHandler } from '#main/api/handler.ts';
import { startServer } from '#main/serve/server.ts';
import { cli, startCli } from '../../support/cli.ts';
import { openLibrary, small, store, until } from '../../support/runs.ts';
import { scratch } from '../../support/scratch.ts';

async function serve() {
  const files = scratch();
  mkdirSync(files.path('app'));
  files.write('app/index.html', 'the page');
  files.write('outside.txt', 'private');
  const backend = new Backend({ libraryPath: files.path('l.sqlite'), workers: 1 });
  const server = await startServer(createHandler(backend, files.path('app')), 0);
  onTestFinished(() => (server.close(), backend.close()));
  const url = new URL(server.url);
  const bearer = { authorization: `Bearer ${url.searchParams.get('token')}` };

  /** Unlike fetch, it sends any path and headers as they are. */
  const get = (path, headers = {}) =>
    new Promise((resolve, reject) => {
      const answer = async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, body: await text(response) });
      request({ host: url.hostname, port: url.port, path, headers }, answer).on('error', reject).end();
    });
  const post = (name, body) => fetch(`${url.origin}/api/${name}`, { method: 'POST', headers: bearer, body });
  const call = async (name, input) => (await post(name, JSON.stringify(input))).json();
  return { ...files, backend, url, bearer, get, post, call };
}

describe('the server', () => {
  it('takes the token from the address, and then from its cookie, through a tunnel too', async () => {
    const { url, get } = await serve();
    const tunnel = { host: 'localhost:9000', origin: 'http://localhost:9000' };
    const { status, headers } = await get(`/${url.search}`, tunnel);
    expect(status).toBe(200);
    expect(headers['content-security-policy']).toMatch(/default-src 'none'.*connect-src 'self'/);
    const [cookie, ...attributes] = headers['set-cookie'][0].split('; ');
    expect(attributes).toEqual(expect.arrayContaining(['HttpOnly', 'SameSite=Strict']));
    expect((await get('/', { ...tunnel, cookie })).body).toBe('the page');
  });

  it('refuses a missing or wrong token, and a foreign Host or Origin', async () => {
    const { url, get, bearer } = await serve();
    for (const path of ['/', '/index.html', '/?token=', '/?token=wrong', '/api/runs.list'])
      expect((await get(path)).status, path).toBe(401);
    for (const foreign of [
      { host: `other.example:${url.port}` },
      { host: 'localhost.other.example' },
      { origin: 'http://other.example' },
      { origin: 'http://127.0.0.1:1' },
      { origin: 'null' },
    ])
      expect((await get('/', { ...bearer, ...foreign })).status, JSON.stringify(foreign)).toBe(403);
  });

  it('refuses a path outside the app', async () => {
    const { get, bearer, path } = await serve();
    const paths = ['/../', '/%2e%2e/', '/..%2f', '/..%5c', '/..\\'].map((way) => `${way}outside.txt`);
    for (const outside of [...paths, path('outside.txt'), '/api/constructor'])
      expect((await get(outside, bearer)).status, outside).toBeOneOf([400, 404]);
  });

  it('refuses an oversized body, whether or not it gives its length', async () => {
    const { url, bearer, post } = await serve();
    const body = new Blob([new Uint8Array(17 * 2 ** 20)]);
    const streamed = { method: 'POST', headers: bearer, body: body.stream(), duplex: 'half' };
    for (const response of [
      await post('runs.launch', body),
      await fetch(`${url.origin}/api/runs.launch`, streamed),
    ])
      expect([response.status, (await response.json()).error.message]).toEqual([
        413,
        expect.stringContaining('16 MiB'),
      ]);
  });

  it('refuses a scenario that names a local file, or is wrong, and stores nothing', async () => {
    const { call, post, write } = await serve();
    const launch = (changes) => call('runs.launch', { scenarios: [small(), { ...small(), ...changes }] });
    const layout = { kind: 'file', path: write('array.csv', 'east,north\n0,0\n10,0\n') };
    expect((await launch({ layout })).error).toMatchObject({
      kind: 'input',
      message: expect.stringMatching(/^layout/),
    });
    expect((await launch({ seed: -1, samples: 0 })).error.issues).toMatchObject([
      { path: 'samples' },
      { path: 'seed' },
    ]);
    expect((await post('runs.launch', '{')).status).toBe(400);
    expect((await call('runs.list')).runs).toEqual([]);
  });

  it('runs a scenario, and announces what another process writes', async () => {
    const { backend, call, post } = await serve();
    const [id] = await call('runs.launch', { scenarios: [small()] });
    await backend.runs.settled(id);
    expect(unpackResult(await (await post('runs.result', JSON.stringify({ id }))).bytes())).toEqual(
      simulate(small()),
    );

    const { revisions: seen } = await call('events.wait', {});
    const news = call('events.wait', { seen });
    const other = store(openLibrary(backend.libraryPath));
    expect((await news).revisions.runs).toBeGreaterThan(seen.runs);
    expect((await call('runs.list', { since: seen.runs })).runs).toMatchObject([{ id: other }]);
  });

  it('says why the library will not open, and recovers once it does', async () => {
    const { call, get, bearer, write } = await serve();
    const damaged = write('l.sqlite', 'not a database');
    expect((await get('/', bearer)).status).toBe(200);
    expect((await call('runs.list')).error).toMatchObject({
      kind: 'library',
      message: expect.stringContaining(damaged),
    });
    rmSync(damaged);
    await call('settings.set', { key: 'theme', value: 'dark' });
    expect(await call('settings.all')).toEqual({ theme: 'dark' });
  });
});

it('phaseup serve prints its address alone, and names a port that is taken', async () => {
  const library = scratch().path('l.sqlite');
  const { output } = startCli(library, ['serve']);
  await until(() => output.stdout.endsWith('\n'));
  expect(output.stdout).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{32}\n$/);
  const { status, stderr } = await cli(library, 'serve', '--port', new URL(output.stdout).port);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/--port: \d+ is in use/)]);
});
