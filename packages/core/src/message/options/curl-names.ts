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
