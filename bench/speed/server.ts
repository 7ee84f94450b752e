import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { startNginx } from '../../test/services/nginx.js';
import type { Service } from '../../test/services/service.js';
import { SERVER_CERTIFICATE, SERVER_KEY } from './certificates.js';
import { JWT } from './clients/standard/search.js';
import { BEARER_TOKEN } from './contender.js';
import { CATALOGUE_ITEMS, DOWNLOAD_BYTES, LARGE_BYTES } from './workloads.js';

const ITEMS = `
  default_type application/json;
  keepalive_requests 100000000;
  keepalive_timeout 600s;
  location ~ ^/items/([0-9]+)$ { return 200 '{"id":$1,"name":"Teapot","price":19.5,"inStock":true}'; }`;

/** An nginx that serves the items over HTTP/2 and TLS. */
export function startTlsServer(): Promise<Service> {
  return startNginx(
    ({ port }) => `
      server {
        listen 127.0.0.1:${port} ssl http2;
        ssl_certificate ${SERVER_CERTIFICATE};
        ssl_certificate_key ${SERVER_KEY};
        ${ITEMS}
      }`,
  );
}

/** The nginx of every other workload. */
export function startServer(): Promise<Service> {
  return startNginx(({ port, dir }) => {
    writeFileSync(join(dir, 'catalogue'), gzipSync(JSON.stringify(catalogue())));
    // Sparse files, which take no disk.
    for (const [name, bytes] of Object.entries({ download: DOWNLOAD_BYTES, large: LARGE_BYTES })) {
      writeFileSync(join(dir, name), '');
      truncateSync(join(dir, name), bytes);
    }
    return `
      server {
        listen 127.0.0.1:${port};
        root ${dir};
        sendfile on;
        ${ITEMS}
        location = /token { return 200 '{"access_token":"${BEARER_TOKEN}","token_type":"Bearer","expires_in":3600}'; }
        location = /jwt { return 200 '{"access_token":"${JWT}","token_type":"Bearer","expires_in":3600}'; }
        location ~ ^/fresh/([0-9]+)$ { add_header cache-control max-age=3600; return 200 '{"id":$1,"name":"Teapot"}'; }
        location = /orders { return 201 '{"received":$content_length}'; }
        location = /catalogue { add_header content-encoding gzip; }
        location ~ ^/(download|large)$ { default_type application/octet-stream; }
      }`;
  });
}

function catalogue(): object[] {
  return Array.from({ length: CATALOGUE_ITEMS }, (_, id) => ({
    id,
    name: `Product ${(id * 2_654_435_761).toString(36)}`,
    price: (id % 997) / 4,
    inStock: id % 3 > 0,
    tags: ['kitchen', `aisle-${id % 40}`],
  }));
}
