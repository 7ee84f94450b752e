// A server with a few workers and one queue. Like most, it finishes a request whose caller has gone.
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { answerParent } from '../child.js';

answerParent(async ({ workers, serviceMs }: { workers: number; serviceMs: number }) => {
  const queue: ServerResponse[] = [];
  let busy = 0;
  const work = (): void => {
    for (; busy < workers && queue.length > 0; busy++) {
      const response = queue.shift() as ServerResponse;
      const finish = (): void => {
        response.end('{}');
        busy--;
        work();
      };
      setTimeout(finish, serviceMs * (0.5 + Math.random()));
    }
  };
  const server = createServer((_request, response) => {
    queue.push(response);
    work();
  });
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening');
  return { port: (server.address() as AddressInfo).port };
});
