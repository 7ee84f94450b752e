const RULES = {
  contract: 'The contract, a request gets a response',
  responses: 'Rule 1, a streamed response is read once, and discarded by whoever drops it',
  bodies: 'Rule 2, only a replayable body is sent twice',
  credentials: 'Rule 3, credentials belong to an origin',
  secrets: 'Rule 4, secrets are not printed',
  waits: 'Rule 5, every wait can be aborted and leaves nothing behind',
  traits: 'The traits, a middleware does what it declares',
  isolation: 'The contract, each call gets its own outcome',
};

/** One kind of mistake. However many scenarios show it, it is reported once. */
export interface Mistake {
  readonly rule: keyof typeof RULES;
  readonly fix: string;
}

export interface Violation {
  readonly mistake: Mistake;
  readonly scenario: string;
  /** What the middleware did. */
  readonly seen: string;
}

export function report(name: string, violations: readonly Violation[], complete: boolean): string {
  const order = Object.keys(RULES);
  const paragraphs = violations
    .filter((violation, index) => violations.findIndex(({ mistake }) => mistake === violation.mistake) === index)
    .sort((a, b) => order.indexOf(a.mistake.rule) - order.indexOf(b.mistake.rule))
    .map(
      ({ mistake, scenario, seen }) =>
        `${RULES[mistake.rule]}\n  Scenario: ${scenario}.\n  Breach:   ${seen}.\n  Fix:      ${mistake.fix}.`,
    );
  const who = name ? `Middleware "${name}"` : 'The middleware';
  const count = paragraphs.length === 1 ? '1 breach' : `${paragraphs.length} breaches`;
  const more = complete ? '' : ', and may have more, since not every scenario could be run';
  return [`${who} has ${count}${more}:`, ...paragraphs].join('\n\n');
}
