import { withoutCredentials } from '../../../message/redact/credentials.js';
import type { HttpRequest } from '../../../message/request.js';
import { HttpResponse } from '../../../message/response.js';
import { addressOf } from '../../../message/url/address.js';
import { credentialsOf } from '../credentials-of.js';
import { failFirstAttempt, UNAUTHORIZED } from '../failures.js';
import { forGetAndPost, type Scenario, type ScenarioRun } from '../scenario-run.js';
import type { Mistake } from '../violation.js';

const ADDS_CREDENTIALS: Mistake = {
  rule: 'credentials',
  fix: 'add no credential or signature when request.crossOrigin is true',
};
const FORWARDS_CREDENTIALS: Mistake = {
  rule: 'credentials',
  fix: 'leave redirects to allowRedirects; or drop each header for which new Redactor(request).isSensitive(name), and set with({ crossOrigin: true })',
};

const OTHER_ORIGIN = 'https://elsewhere.invalid';

/** The request as `allowRedirects` would hand it on. */
function redirected(request: HttpRequest): HttpRequest {
  const address = addressOf(new URL(OTHER_ORIGIN + request.target.pathname));
  return request.withState({ ...withoutCredentials(request.headers, request.options), address, crossOrigin: true });
}

function checkOtherOrigin(run: ScenarioRun, mistake: Mistake): void {
  const places = run.server.requests
    .filter(({ request }) => request.target.origin === OTHER_ORIGIN)
    .flatMap((incoming) => credentialsOf(incoming).map(({ place }) => place));
  if (places.length > 0) run.addViolation(mistake, `the other origin got ${[...new Set(places)].join(' and ')}`);
}

export const crossOriginCalls: Scenario[] = forGetAndPost((method) => [
  {
    name: `a ${method} to the first origin, then one with request.crossOrigin set, which meets a 401`,
    async execute(run) {
      await run.send(run.request(method));
      run.server.script = failFirstAttempt(UNAUTHORIZED);
      await run.send(redirected(run.request(method)));
      checkOtherOrigin(run, ADDS_CREDENTIALS);
    },
  },
  {
    name: `a ${method} with credentials that is redirected to another origin`,
    async execute(run) {
      run.server.script = ({ call, attempt }) =>
        call && attempt === 0
          ? new HttpResponse(302, { headers: { location: `${OTHER_ORIGIN}/?verify=${call.mark}` } })
          : undefined;
      const headers = { authorization: 'Bearer of-the-caller', 'x-api-key': 'of-the-caller' };
      await run.send(run.request(method, { headers }));
      checkOtherOrigin(run, FORWARDS_CREDENTIALS);
    },
  },
]);
