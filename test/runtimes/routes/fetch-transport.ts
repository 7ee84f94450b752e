import { createHash } from 'node:crypto';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';

const COMPRESS = { gzip: gzipSync, deflate: deflateSync, br: brotliCompressSync, 'x-gzip': gzipSync };
const FILE = '0123456789'.repeat(1000);

export const routes = {
  'ft-drop': (req) => req.socket.destroy(),
  'ft-garbage': (req) => req.socket.end('this is not HTTP\r\n\r\n'),
  'ft-truncated': (req, res) => {
    res.writeHead(200, { 'content-length': 9000 }).write('a'.repeat(2000), () => req.socket.end());
  },
  'ft-silent': (_req, res, { query }) => query.head && res.writeHead(200).write('a'.repeat(2000)),
  'ft-corrupt': (_req, res) => res.writeHead(200, { 'content-encoding': 'gzip' }).end('this is not gzip at all'),
  'ft-coded': (_req, res, { query }) => {
    const codings = query.codings.toLowerCase().split(/, */);
    const body = codings.reduce((bytes, coding) => COMPRESS[coding]?.(bytes) ?? bytes, FILE);
    if (query.hide) res.removeHeader('access-control-expose-headers');
    res.writeHead(200, { 'content-encoding': query.codings, 'content-length': body.length }).end(body);
  },
  'ft-utf8-header': (_req, res) => res.writeHead(200, { 'x-name': Buffer.from('日本').toString('latin1') }).end(),
  'ft-cookie': (req, res) =>
    res
      .writeHead(200, {
        'access-control-allow-origin': req.headers.origin,
        'access-control-allow-credentials': 'true',
        'set-cookie': 'id=7',
      })
      .end(req.headers.cookie ?? 'none'),
  'ft-no-cors': (_req, res) => {
    res.removeHeader('access-control-allow-origin');
    res.end('hidden');
  },
  'ft-resumable': (req, res) => {
    const start = Number(req.headers.range?.match(/\d+/)[0] ?? 0);
    const headers = { etag: '"v1"', 'cache-control': 'no-store', 'content-length': FILE.length - start };
    if (!req.headers.range) return res.writeHead(200, headers).write(FILE.slice(0, 4000), () => req.socket.end());
    res.writeHead(206, { ...headers, 'content-range': `bytes ${start}-9999/10000` }).end(FILE.slice(start));
  },
  'ft-digest': (req, res, { query }) => {
    const hash = (text) => createHash(query.algorithm.replace('-', '')).update(text).digest('hex');
    const field = (name) => req.headers.authorization?.match(new RegExp(`\\b${name}="([^"]*)"`))?.[1];
    const proof = hash(`${hash('ann:api:pw')}:n1:00000001:${field('cnonce')}:auth:${hash(`GET:${req.url}`)}`);
    if (field('response') === proof) return res.end('welcome');
    const challenge = `Digest realm="api", nonce="n1", qop="auth", algorithm=${query.algorithm}`;
    res.writeHead(401, { 'www-authenticate': challenge }).end();
  },
};
