export const RELEASES = ['91b0ad2', '0ede9f8'];

type Difference = {
  releases: string[];
  /** A part of the name of each test, example or snippet that fails. */
  fails: string[];
} & (
  | { /** The start of its row in docs/upgrading.md. */ step: string }
  | { /** What is right now, where the release failed or gave a wrong result. */ corrected: string }
);

/** What an earlier release expects, and the present one does not do. */
export const DIFFERENCES: Difference[] = [
  { releases: RELEASES, fails: ['a winston child gets the fields'], step: 'Compare log records exactly' },
  {
    releases: ['0ede9f8'],
    fails: [
      "a store's lock that fails fails the call",
      "a store's lock that ignores the work",
      "a store's failure shows no secret (2)",
    ],
    step: 'Have a token store with a `lock` method',
  },
  {
    releases: ['0ede9f8'],
    fails: ['a streamed response is discarded, unless the answer passes its body on'],
    step: 'Use `fallback` for a stream',
  },
  {
    releases: ['0ede9f8'],
    fails: ["a link's query beats the client's and the call's"],
    step: "Need the call's `query` on each next link",
  },
  { releases: ['0ede9f8'], fails: ['reaches no origin where there is no proxy'], step: 'Set `Proxy-Authorization`' },
  { releases: ['91b0ad2'], fails: ['examples: demo/main.ts'], step: 'Count requests or retries' },
  {
    releases: ['91b0ad2'],
    fails: ['a server that drops the socket mid-body fails that call'],
    step: 'Count on HTTP/2 calls taking turns',
  },
  {
    releases: ['91b0ad2'],
    fails: ['but not its way of reading', 'what a Response cannot hold is replaced or refused'],
    step: 'Read the message of an error from `toFetch`',
  },
  {
    releases: ['91b0ad2'],
    fails: [
      'gives the rule, the scenario and the cure of each breach',
      "as the client is refused without printing Redis's password",
      'a key without its first line is named',
    ],
    step: 'Match the text of an error',
  },
  { releases: ['91b0ad2'], fails: ['a listener that throws is reported'], step: 'Mock `process.nextTick`' },

  {
    releases: ['0ede9f8'],
    fails: ['throws /cursor has come before/'],
    corrected: 'An empty page that repeats its cursor ends a list.',
  },
  {
    releases: ['0ede9f8'],
    fails: ['reads an incomplete event', 'throws at what will not pass, after the events before it (3)'],
    corrected: "A stream's last event is delivered, and a stream with no content type is read.",
  },
  {
    releases: ['91b0ad2'],
    fails: [
      "the options { params: { grant_type: 'password' } } are refused",
      'a token endpoint that fails with a form rejects',
      'the options {"limit":1,"burst":5} are refused',
      'Retry-After: "2027-01-01T00:00:00Z" is junk',
      'connections is not used up by a request that undici refuses',
      'an exchange refuses the header',
      'a GET with a body is refused, since it would go out empty',
    ],
    corrected: 'These inputs work, where they used to be refused or ignored.',
  },
  {
    releases: ['91b0ad2'],
    fails: ['a server that refuses the stream fails that call'],
    corrected: 'A request that an HTTP/2 server did not process goes again.',
  },
  {
    releases: ['91b0ad2'],
    fails: ['an abort while it hangs leaves no timer'],
    corrected: "A call whose rate limit's store hangs goes ahead in time, where it used to time out.",
  },
  {
    releases: ['91b0ad2'],
    fails: ['a Node stream goes out whole', 'a function goes out whole'],
    corrected: 'A file stream goes out with its length.',
  },
  {
    releases: ['91b0ad2'],
    fails: ['the path on the wire is always the one that URL gives'],
    corrected: 'A query goes out as it was written, an empty one too.',
  },
  {
    releases: ['91b0ad2'],
    fails: ['no odd cookie keeps later ones from being saved'],
    corrected: 'A cookie with a malformed domain is not sent to the domain that it resembles.',
  },
];

/**
 * One more difference, under the step "Have `ALL_PROXY`". This test of 91b0ad2 expects a SOCKS proxy to be refused. It is
 * not run, since it would now connect to whatever listens on port 1080.
 */
export const NOT_RUN = 'a variable that is no http URL is a TypeError';
