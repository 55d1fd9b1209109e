import { once } from 'node:events';
import { createServer } from 'node:http';

/** A loopback server that would answer anyone, and records who asked. */
export async function watchedServer(body = '', type = 'text/javascript') {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Type': type }).end(body);
  });
  server.on('upgrade', (request, socket) => {
    requests.push(request.url);
    socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    requests,
    close() {
      server.closeAllConnections();
      return once(server.close(), 'close');
    },
  };
}
