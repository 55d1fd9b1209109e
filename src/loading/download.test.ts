import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { createDownloader } from './download.ts';

test('progress counts real bytes of gzipped files, and a wrong file is refused', async () => {
  let body = 'A login page';
  const server = createServer((_, response) => {
    response.writeHead(200, { 'Content-Encoding': 'gzip' }).end(gzipSync(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}/a.wasm`;
  const download = createDownloader({ a: { url, size: 200_000 } });
  await expect(download(() => {})).rejects.toThrow('a.wasm arrived with 12 of 200000 bytes');

  body = 'x'.repeat(200_000);
  const reports = [];
  const { a } = await download((progress) => reports.push(progress));
  expect(await a.text()).toBe(body);
  expect(reports[0]).toEqual({ loaded: 0, total: 200_000 });
  expect(reports.at(-1)).toEqual({ loaded: 200_000, total: 200_000 });
});
