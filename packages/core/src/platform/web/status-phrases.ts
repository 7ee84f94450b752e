/** For each class of status, the phrases from x00 upward. `fetch` gives none over HTTP/2. */
const PHRASES: Record<number, string> = {
  2: 'OK,Created,Accepted,,No Content,,Partial Content',
  3: ',Moved Permanently,Found,See Other,Not Modified,,,Temporary Redirect,Permanent Redirect',
  4:
    'Bad Request,Unauthorized,Payment Required,Forbidden,Not Found,Method Not Allowed,Not Acceptable,' +
    'Proxy Authentication Required,Request Timeout,Conflict,Gone,Length Required,Precondition Failed,' +
    'Payload Too Large,URI Too Long,Unsupported Media Type,Range Not Satisfiable,Expectation Failed,,,,' +
    'Misdirected Request,Unprocessable Entity,Locked,Failed Dependency,Too Early,Upgrade Required,,' +
    'Precondition Required,Too Many Requests,,Request Header Fields Too Large,,,,,,,,,,,,,,,,,,,,' +
    'Unavailable For Legal Reasons',
  5:
    'Internal Server Error,Not Implemented,Bad Gateway,Service Unavailable,Gateway Timeout,' +
    'HTTP Version Not Supported,Variant Also Negotiates,Insufficient Storage,Loop Detected,,Not Extended,' +
    'Network Authentication Required',
};

/** Knows every error status in use, and the everyday ones among the rest. */
export function statusPhrase(status: number): string | undefined {
  return PHRASES[Math.floor(status / 100)]?.split(',')[status % 100];
}
