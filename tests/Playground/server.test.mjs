import assert from 'node:assert/strict';
import { get } from 'node:http';
import { after, test } from 'node:test';
import { startServer } from './server.mjs';

// A server that heeded either variable would announce the name localhost.
const server = await startServer({ ASPNETCORE_URLS: 'http://localhost:0', Kestrel__Endpoints__Http__Url: 'http://localhost:0' });
after(server.stop);

const notation = { functions: '', definitions: '', decimalComma: false };
const read = body =>
  fetch(`${server.address}/api/read`, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body });

test('listens on loopback, whatever the environment says', () => assert.equal(new URL(server.address).hostname, '127.0.0.1'));

test('answers only to its own names', async () => {
  const status = host =>
    new Promise(resolve => get(server.address, { headers: { host } }, reply => resolve(reply.resume().statusCode)));
  assert.equal(await status('localhost'), 200);
  assert.equal(await status('other.invalid'), 400);
});

test('forbids scripts from elsewhere', async () => {
  assert.match((await fetch(server.address)).headers.get('Content-Security-Policy'), /^default-src 'self';/);
});

test('limits a request to 32 KB', async () => {
  const request = JSON.stringify({ latex: 'x', notation });
  assert.equal((await read(request.padEnd(32 * 1024))).status, 200);
  assert.equal((await read(request.padEnd(32 * 1024 + 1))).status, 413);
});

test('refuses a malformed request', async () => {
  for (const body of ['{', '{}', 'null', JSON.stringify({ latex: null, notation })])
    assert.equal((await read(body)).status, 400, body);
});
