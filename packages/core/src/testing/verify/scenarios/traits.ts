import { OPTION_NAMES } from '../../../message/options/read-options.js';
import type { HttpRequest } from '../../../message/request.js';
import type { Call } from '../call.js';
import { type Credential, credentialsOf } from '../credentials-of.js';
import { forGetAndPost, type Scenario, type ScenarioRun } from '../scenario-run.js';
import type { Mistake } from '../violation.js';

const ADDS_SOME: Mistake = {
  rule: 'traits',
  fix: "declare credentials: 'fixed' or 'from-options', or leave the trait out. A cache trusts 'none', and would give one user's response to another",
};
const CHANGES_IDENTITY: Mistake = {
  rule: 'traits',
  fix: "list the option that chooses the identity in reads, or leave the trait out, as for a signature that looks like a token. A cache trusts 'fixed', and would give one user's response to another",
};

export const declaredCredentials: Scenario[] = forGetAndPost((method) => [
  {
    name: `two ${method}s that differ in their query and in the options that it does not declare`,
    async execute(run) {
      const { credentials } = run.traits;
      if (credentials !== 'none' && credentials !== 'fixed') return;
      const first = addedTo(run, await run.send(run.request(method)));
      if (credentials === 'none') {
        if (first.length > 0)
          run.addViolation(ADDS_SOME, `it declares credentials: 'none', and added ${placesOf(first)}`);
        return;
      }
      const second = addedTo(run, await run.send(withOtherOptions(run.request(method), run.traits.reads)));
      const changed = second.filter(({ place, identity }) =>
        first.some((each) => each.place === place && each.identity !== identity),
      );
      if (changed.length > 0)
        run.addViolation(CHANGES_IDENTITY, `it declares credentials: 'fixed', and ${placesOf(changed)} changed`);
    },
  },
]);

function addedTo({ server }: ScenarioRun, call: Call): Credential[] {
  const own = credentialsOf({ request: call.request, received: undefined }).map(({ value }) => value);
  return server
    .attemptsAt(call)
    .flatMap(({ request }) => credentialsOf({ request, received: undefined }))
    .filter(({ value }) => !own.includes(value));
}

/** Changes the text of the user's own options, as a call for another user would. */
function withOtherOptions(request: HttpRequest, reads: readonly string[] = []): HttpRequest {
  const own = Object.entries(request.options).filter(
    ([name, value]) => typeof value === 'string' && !OPTION_NAMES.includes(name) && !reads.includes(name),
  );
  return request.withOptions(Object.fromEntries(own.map(([name, value]) => [name, `${value}2`])));
}

function placesOf(credentials: readonly Credential[]): string {
  return [...new Set(credentials.map(({ place }) => place))].join(' and ');
}
