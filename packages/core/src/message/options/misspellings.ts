/** What other clients call our options, in lower case without punctuation. */
const OTHER_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    baseuri: 'baseUrl',
    formparams: 'form',
    formdata: 'multipart',
    params: 'query',
    searchparams: 'query',
    qs: 'query',
    data: 'json, form or body',
    followredirect: 'allowRedirects',
    followredirects: 'allowRedirects',
    maxredirects: 'allowRedirects: { max }',
    redirect: 'allowRedirects',
    throwhttperrors: 'httpErrors',
    validatestatus: 'httpErrors',
    responsetype: 'the methods json(), text() and bytes(), or stream',
    cookiejar: 'cookies',
    decompress: 'decodeContent',
    agent: 'dispatcher',
    httpagent: 'dispatcher',
    httpsagent: 'dispatcher',
    rejectunauthorized: 'verify',
    saveto: 'sink',
    stack: 'handler',
    hooks: 'middleware',
    interceptors: 'middleware',
    retries: 'the retry() middleware',
    maxretries: 'the retry() middleware',
    method: "the call's first argument",
    url: "the call's argument, or baseUrl",
    // Guzzle's, which would otherwise seem to work. `version` is left to middleware, as a likely name for an API's.
    protocols: 'allowRedirects: { protocols }',
    maxhostconnections: 'connections',
    maxtotalconnections: 'connections, or a Pool',
    multiplex: 'http2',
    curl: 'dispatcher',
    streamcontext: 'dispatcher',
    cryptomethodmax: 'a dispatcher with maxVersion',
    certtype: 'cert, whose format is detected',
    sslkeytype: 'sslKey, whose format is detected',
  }),
);

/** More options of axios and got. A user's middleware may read one of these names. */
const COUNTERPARTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    adapter: 'handler',
    cancelToken: 'signal',
    https: 'verify, cert and sslKey',
    isStream: 'stream',
    maxContentLength: 'maxResponseSize',
    onDownloadProgress: 'progress',
    onUploadProgress: 'progress',
    paramsSerializer: 'arrayFormat',
    password: 'auth',
    resolveBodyOnly: 'json() or text()',
    transformRequest: 'middleware',
    transformResponse: 'middleware',
    username: 'auth',
    withCredentials: 'fetchOptions: { credentials }',
  }),
);

export function counterpartOf(name: string): string | undefined {
  return COUNTERPARTS.get(name);
}

/**
 * The option that a name was meant to be, if it is another client's name for it, or differs by case or by one typo.
 * Undefined for any other name, which may belong to a middleware package.
 */
export function intendedName(name: string, known: readonly string[]): string | undefined {
  // Shorter names are too close to everyday words that a middleware package may want for an option.
  const shortestTypo = 6;
  const plain = name.toLowerCase().replace(/[_-]/g, '');
  return (
    known.find((each) => each.toLowerCase() === plain) ??
    OTHER_NAMES.get(plain) ??
    known.find((each) => each.length >= shortestTypo && oneSlipApart(plain, each.toLowerCase()))
  );
}

/** One letter added, dropped or changed, or two neighbours swapped. */
function oneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  return (
    swapped || a.slice(at + 1) === b.slice(at + 1) || a.slice(at) === b.slice(at + 1) || a.slice(at + 1) === b.slice(at)
  );
}
