/** The registered phrases of the final statuses, in runs of consecutive codes. `fetch` gives none over HTTP/2. */
const RUNS: Record<number, string> = {
  200: 'OK,Created,Accepted,Non-Authoritative Information,No Content,Reset Content,Partial Content,Multi-Status,Already Reported',
  226: 'IM Used',
  300: 'Multiple Choices,Moved Permanently,Found,See Other,Not Modified,Use Proxy,,Temporary Redirect,Permanent Redirect',
  400:
    'Bad Request,Unauthorized,Payment Required,Forbidden,Not Found,Method Not Allowed,Not Acceptable,' +
    'Proxy Authentication Required,Request Timeout,Conflict,Gone,Length Required,Precondition Failed,' +
    "Payload Too Large,URI Too Long,Unsupported Media Type,Range Not Satisfiable,Expectation Failed,I'm a Teapot,,," +
    'Misdirected Request,Unprocessable Entity,Locked,Failed Dependency,Too Early,Upgrade Required,,' +
    'Precondition Required,Too Many Requests,,Request Header Fields Too Large',
  451: 'Unavailable For Legal Reasons',
  500:
    'Internal Server Error,Not Implemented,Bad Gateway,Service Unavailable,Gateway Timeout,' +
    'HTTP Version Not Supported,Variant Also Negotiates,Insufficient Storage,Loop Detected,' +
    'Bandwidth Limit Exceeded,Not Extended,Network Authentication Required',
};

export function statusPhrase(status: number): string | undefined {
  let first = status;
  while (first > 200 && !RUNS[first]) first--;
  return RUNS[first]?.split(',')[status - first];
}
