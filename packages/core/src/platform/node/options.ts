import type { Check } from '../../message/options/checks.js';
import { CONNECTION_CHECKS } from '../../message/options/connection-checks.js';
import { SERVER_CHECKS } from '../../message/options/server-checks.js';

/** The checks of the options that some runtimes refuse. */
export const PLATFORM_CHECKS: Record<string, Check> = { ...SERVER_CHECKS, ...CONNECTION_CHECKS };

/** Guzzle's names for settings of cURL, each with what to use here. */
export const CURL_NAMES: Record<string, string> = {
  maxhostconnections: 'connections',
  maxtotalconnections: 'connections, or a Pool',
  multiplex: 'http2',
  curl: 'dispatcher',
  streamcontext: 'dispatcher',
  cryptomethodmax: 'a dispatcher with maxVersion',
  certtype: 'cert, whose format is detected',
  sslkeytype: 'sslKey, whose format is detected',
};
