import { STATUS_CODES } from 'node:http';

import { cutBody, reset, silent } from '../../support/server.js';

export const routes = {
  phrases: (_req, res) => res.end(JSON.stringify(STATUS_CODES)),
  silent,
  reset,
  truncated: cutBody,
};
