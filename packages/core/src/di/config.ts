import type { DependencyContainer } from 'tsyringe';
import type { Handler, Middleware } from '../message/handler.js';
import type { RequestOptions } from '../message/options/request-options.js';
import type { HandlerStack } from '../stack/handler-stack.js';

/**
 * A registered middleware's name, the same with options or a position, or a middleware itself.
 *
 * - Entries are pushed in order, inside the default middleware. The first is outermost, and inherited ones come first.
 * - `before` is just outside its target, and `after` just inside. The target is a default middleware, such as
 *   `httpErrors`, or any other entry. `configureStack` runs later, so what it adds cannot be a target.
 * - An entry with an inherited name keeps that entry's place, `options` and position, unless it sets them again. New
 *   `options` replace the old ones entirely. To drop an inherited entry, call `stack.remove(name)` in `configureStack`.
 * - A registered factory or class makes a middleware for each client, unless it is or returns a singleton. An instance,
 *   in the list or in a stack given as `handler`, shares its state with every client that inherits it, in child
 *   containers too.
 */
export type MiddlewareEntry =
  string | Middleware | { use: string | Middleware; options?: unknown; before?: string; after?: string };

/** An environment variable gives a string where an option wants a number or a flag. */
type AsWritten<Value> = Value extends boolean | number ? Value | string : Value;

/**
 * A client's options. The `retry` option only adjusts a retry middleware, so the client still needs one.
 *
 * Values from YAML or the environment are converted:
 *
 * - `"8"` is a number. A bare duration is in milliseconds.
 * - `"true"`, `"yes"`, `"on"`, `"1"` and their opposites are flags. `verify` and `proxy`, which also take a path or a
 *   URL, accept only `true` and `false` as words.
 * - `"retry, audit"` is a list for `middleware`, `sensitive` and `trustedOrigins`.
 * - A number in a header is sent as text. Quote `"1.10"` and `"007"`, which YAML shortens.
 * - An empty `headers:`, `query:`, `middleware:`, `extends:` or client adds nothing. Any other empty key is `null`,
 *   which removes the inherited value.
 * - An ambiguous value throws an error that says what to write: `timeout: 2.5`, `verify: "no"`, `retry: 3`, or a
 *   header's number beyond 2^53.
 */
export type ClientConfig = {
  [Name in Exclude<keyof RequestOptions, 'middleware'>]?: AsWritten<RequestOptions[Name]>;
} & {
  /**
   * Another client, whose options and middleware this one starts from. It passes on credentials, even to another
   * `baseUrl`, but not what `configureStack` does. Default: none.
   */
  extends?: string;
  /** Pushed in order, after those that are inherited. An entry with an inherited name replaces that one. */
  middleware?: readonly MiddlewareEntry[] | null;
};

/**
 * Named clients. A client's options are merged in this order, and the later wins:
 *
 * 1. Defaults: a parent container's before a child's, and within a container, those for every client first.
 * 2. The client that it extends, with whatever that one extends.
 * 3. Its own options.
 * 4. What a child container declares under its name.
 *
 * `headers` and `query` merge by name, and `middleware` and `sensitive` are concatenated. Any other option is replaced
 * whole. `null` removes an inherited option or name.
 *
 * A `HandlerStack` as `handler` is cloned. Any other handler becomes the transport of the inherited stack, which is
 * `HandlerStack.create()` unless one was given. `cookies: true` gives each client its own jar, while a jar in the
 * configuration is shared.
 */
export interface ClientsConfig {
  /**
   * Defaults for the `clients` declared beside them, and for clients that extend those. With no `clients` key, they
   * apply to every client of the container and its children. Default: none.
   */
  defaults?: Omit<ClientConfig, 'extends'> | null;
  /** Each client's options, by its name. The one named `default` also resolves as `Client`. Default: none. */
  clients?: Readonly<Record<string, ClientConfig | null>> | null;
}

/**
 * Called once for each client that names it, with the `options` of that entry as they were written.
 *
 * A middleware that reads its options with `check.shape` while it is being made, as all of ours do, converts text
 * itself: `maxRetries: "2"` is a number, `statuses: "429, 503"` is a list, and `clientId: "2"` stays text. A bare
 * duration there is in milliseconds, even with a fraction.
 */
export type MiddlewareFactory<Options = never> = (container: DependencyContainer, options: Options) => Middleware;

/** Resolved from the container for each client that names it. */
export type MiddlewareClass = new (...dependencies: never[]) => { wrap(next: Handler, options: never): Handler };

/** Changes a client's stack. It must be synchronous. */
export type StackConfigurer = (stack: HandlerStack, container: DependencyContainer) => unknown;
