// Sends 200,000 calls through createClient, with one request in twenty answered 503, and watches the heap. Needs --expose-gc.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createClient } from '@handlerstack/standard';

const [CALLS, STEPS, IN_FLIGHT] = [200_000, 5, 50];
const MOST_GROWTH = 1.1;

let requests = 0;
const server = createServer(({ url }, response) => {
  if (url === '/token') response.end('{"access_token":"only-for-tests","token_type":"Bearer","expires_in":5}');
  else response.writeHead(++requests % 20 === 0 ? 503 : 200).end('{}');
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const oauth2 = { tokenUrl: `${baseUrl}/token`, clientId: 'bench', clientSecret: 'only-for-tests' };
const client = createClient({ baseUrl, proxy: false, stack: { oauth2, retry: { delay: 1 }, log: { info() {} } } });

let [calls, failed] = [0, 0];
const megabytes: number[] = [];
for (let step = 1; step <= STEPS; step++) {
  const caller = async (): Promise<void> => {
    while (calls < (CALLS * step) / STEPS) if ((await client.get(`/items/${++calls}`).settled()).error) failed++;
  };
  await Promise.all(Array.from({ length: IN_FLIGHT }, caller));
  (gc as () => void)();
  megabytes.push(process.memoryUsage().heapUsed / 1e6);
}
await client.close();
server.close();
console.log(
  `${calls} calls, ${failed} failed. Heap after each fifth, MB: ${megabytes.map((mb) => mb.toFixed(1)).join(', ')}`,
);
if (Math.max(...megabytes) > MOST_GROWTH * (megabytes[0] as number)) process.exitCode = 1;
