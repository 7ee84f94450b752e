import type { Handler } from '../../message/handler.js';
import type { RequestOptions } from '../../message/options/request-options.js';
import type { HttpRequest } from '../../message/request.js';
import { traitsOf } from '../../middleware/named.js';
import type { Traits } from '../../middleware/traits.js';
import { Call } from './call.js';
import { ScriptedServer } from './scripted-server.js';
import { handlerOf, type Subject } from './subject.js';
import { TimerWatch, type WatchedTimer } from './timer-watch.js';
import type { Mistake, Violation } from './violation.js';

export interface Scenario {
  readonly name: string;
  execute(run: ScenarioRun): Promise<void>;
}

/** Counted in ticks of a millisecond or more, not by the clock, so that a stalled machine uses up none of it. */
export interface WaitLimit {
  readonly ticks: number;
  /** From this tick on, the middleware's timers fire early. */
  readonly fastForwardFrom: number;
}

const DEFAULT_LIMIT: WaitLimit = { ticks: 250, fastForwardFrom: 0 };
/** Most steps take one or two iterations of the event loop, and no tick need be spent on them. */
const SPINS_BEFORE_TICKS = 4;

/** One scenario's run: a fresh middleware between its callers and a scripted server. */
export class ScenarioRun {
  readonly calls: Call[] = [];
  readonly violations: Violation[] = [];
  readonly server: ScriptedServer;
  readonly timers = new TimerWatch();
  /** The middleware's own. */
  name = '';
  traits: Traits = {};
  /** Whether real time was spent on something that did not happen. */
  stalled = false;
  ticksSpent = 0;
  readonly #subject: Subject;
  readonly #scenario: string;
  #handler!: Handler;
  #timersOfFactory: readonly WatchedTimer[] = [];

  constructor(subject: Subject, scenario: string) {
    this.#subject = subject;
    this.#scenario = scenario;
    this.server = new ScriptedServer(this.calls, subject.reply);
  }

  async open(): Promise<void> {
    const middleware = await this.timers.run(() => this.#subject.create());
    this.name = middleware.name;
    this.traits = traitsOf(middleware);
    this.#handler = this.timers.run(() => handlerOf(middleware, this.server.next));
    this.#timersOfFactory = this.timers.pending;
  }

  /** The pending timers that a call started. */
  get timersOfCalls(): WatchedTimer[] {
    return this.timers.pending.filter((timer) => !this.#timersOfFactory.includes(timer));
  }

  request(method: string, options: RequestOptions = {}): HttpRequest {
    return this.#subject.request.with({ method }).withOptions(options);
  }

  start(given: HttpRequest | Call): Call {
    const call = given instanceof Call ? given : new Call(given);
    this.calls.push(call);
    call.follow(this.timers.run(() => this.#handler(call.request))).then(() => {
      call.timersFired = this.timers.fired.length;
    });
    return call;
  }

  /** Makes a call and waits for its outcome. */
  async send(request: HttpRequest, limit?: WaitLimit): Promise<Call> {
    const call = this.start(request);
    await this.finish([call], limit);
    return call;
  }

  async finish(calls: readonly Call[], limit?: WaitLimit): Promise<void> {
    if (!(await this.until(() => calls.every((call) => call.settled), limit))) this.stalled = true;
  }

  /** Lets the server answer and time pass, until `done`. False if the limit is reached first. */
  async until(done: () => boolean, { ticks, fastForwardFrom }: WaitLimit = DEFAULT_LIMIT): Promise<boolean> {
    for (let tick = 0, spins = 0; ; ) {
      await new Promise((resolve) => setImmediate(resolve));
      if (done()) return true;
      if (this.server.answer()) spins = 0;
      else if (++spins > SPINS_BEFORE_TICKS) {
        if (tick >= ticks) return false;
        this.ticksSpent++;
        if (tick++ >= fastForwardFrom) this.timers.fastForward();
        await new Promise((resolve) => setTimeout(resolve, 1));
      }
    }
  }

  addViolation(mistake: Mistake, seen: string): void {
    this.violations.push({ mistake, scenario: this.#scenario, seen });
  }

  close(): void {
    for (const call of this.calls) {
      if (!call.settled) call.abort();
      call.response?.discard();
      call.request.body?.discard();
    }
    this.timers.close();
  }
}

/** A limit for what should happen by itself, with no timer fired early. */
export function inRealTime(ticks: number): WaitLimit {
  return { ticks, fastForwardFrom: Number.POSITIVE_INFINITY };
}

/** A scenario for each kind of request, since many a middleware acts on one alone. */
export function forGetAndPost(scenarios: (method: string) => Scenario[]): Scenario[] {
  return ['GET', 'POST'].flatMap(scenarios);
}
