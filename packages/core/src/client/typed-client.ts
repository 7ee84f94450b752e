import type {
  ErrorStatus,
  FilterKeys,
  HttpMethod,
  OkStatus,
  PathsWithMethod,
  RequiredKeysOf,
} from 'openapi-typescript-helpers';
import type { RequestBodyInit } from '../message/body/encode-body.js';
import type { MultipartInit } from '../message/body/multipart.js';
import type { StandardSchema } from '../message/body/standard-schema.js';
import type { HttpHeadersInit } from '../message/headers.js';
import type { RequestOptions } from '../message/options/request-options.js';
import type { HttpResponse } from '../message/response.js';
import type { Client } from './client.js';

/** A response whose status tells the type of its body. */
export interface TypedResponse<Status extends number, Body> extends HttpResponse {
  readonly status: Status;
  json(): Promise<Body>;
  json<T>(schema: StandardSchema<T>): Promise<T>;
}

/** The result of a call to an operation with these `responses`. */
export interface TypedResponsePromise<Responses> extends Promise<Success<Responses>> {
  json(): Promise<BodyOf<Responses[SuccessKey<Responses>]>>;
  json<T>(schema: StandardSchema<T>): Promise<T>;
  text(): Promise<string>;
  bytes(): Promise<Uint8Array>;
  /** Narrow on `error`, and then on `response?.status` for the body of a documented error. */
  settled(): Promise<
    { response: Success<Responses>; error: undefined } | { response: Failure<Responses> | undefined; error: Error }
  >;
}

/**
 * A `Client` whose calls are checked against the `paths` that openapi-typescript writes. `request()` stays untyped.
 *
 * - Header parameters are typed but optional, since a client often adds them.
 * - `json()` gives undefined for a 204.
 * - With `httpErrors: false`, an error's body gets the type of a success.
 * - A path parameter that is a boolean or a list compiles, but the call rejects.
 */
export interface TypedClient<Paths extends object> extends Client {
  get: TypedMethod<Paths, 'get'>;
  head: TypedMethod<Paths, 'head'>;
  post: TypedMethod<Paths, 'post'>;
  put: TypedMethod<Paths, 'put'>;
  patch: TypedMethod<Paths, 'patch'>;
  delete: TypedMethod<Paths, 'delete'>;
  options: TypedMethod<Paths, 'options'>;
}

/**
 * The same client, typed by an OpenAPI document. Nothing is checked at run time.
 *
 * @example const pet = await withTypes<paths>(client).get('/pets/{id}', { pathParams: { id: 7 } }).json();
 */
export function withTypes<Paths extends object>(client: Client): TypedClient<Paths>;
/** The same for the token of a named client: `container.resolve(withTypes<paths>(clientToken('pets')))`. */
export function withTypes<Paths extends object>(token: ClientToken): new () => TypedClient<Paths>;
export function withTypes(subject: unknown): unknown {
  return subject;
}

type ClientToken = string | symbol | (new (...args: never[]) => Client) | { createProxy(...args: never[]): Client };

interface TypedMethod<Paths extends object, Method extends HttpMethod> {
  /** No call matches this. It lets a typed client go wherever a `Client` does. */
  (this: never): never;
  <Path extends PathsWithMethod<Paths, Method>>(
    url: Path,
    ...options: Arguments<Needs<FilterKeys<Paths[Path], Method>>>
  ): TypedResponsePromise<FilterKeys<FilterKeys<Paths[Path], Method>, 'responses'>>;
}

type Typed = 'pathParams' | 'query' | 'headers' | 'json' | 'form' | 'multipart' | 'body';

type Arguments<Needed> = [RequiredKeysOf<Needed>] extends [never]
  ? [options?: Needed & Omit<RequestOptions, Typed>]
  : [options: Needed & Omit<RequestOptions, Typed>];

type Needs<Operation> = Option<'pathParams', Parameters<Operation, 'path'>> &
  Option<'query', Parameters<Operation, 'query'>> &
  HeadersOption<NonNullable<Parameters<Operation, 'header'>>> &
  BodyOption<FilterKeys<Operation, 'requestBody'>>;

type Parameters<Operation, Place> = Labelled<FilterKeys<NonNullable<FilterKeys<Operation, 'parameters'>>, Place>>;

type Labelled<Values> = { [Name in keyof Values]: Values[Name] | ParameterNamed<Name> };

/** No value has this type. It puts a parameter's name into the compiler's message about a value of the wrong type. */
type ParameterNamed<Name> = { readonly '~parameter': [Name, never] };

type Option<Name extends string, Value> = [NonNullable<Value>] extends [never]
  ? { [Key in Name]?: undefined }
  : undefined extends Value
    ? { [Key in Name]?: Value }
    : { [Key in Name]: Value };

/** A documented header has its type, but is not required: a client or a middleware usually adds it. */
type HeadersOption<Documented> = [Documented] extends [never]
  ? Pick<RequestOptions, 'headers'>
  : { headers?: Partial<Documented> & (HttpHeadersInit | object) };

type BodyOption<Body> = [NonNullable<Body>] extends [never]
  ? { json?: undefined; form?: undefined; multipart?: undefined; body?: undefined }
  : undefined extends Body
    ? Partial<BodyByType<FilterKeys<NonNullable<Body>, 'content'>>>
    : BodyByType<FilterKeys<Body, 'content'>>;

type JsonType = `${string}json${string}` | '*/*';

/** The option that sends each documented media type. */
type BodyByType<Content> = {
  [Type in keyof Content]: Type extends JsonType
    ? { json: Content[Type] }
    : Type extends 'application/x-www-form-urlencoded'
      ? { form: Content[Type] }
      : Type extends `multipart/${string}`
        ? { multipart: MultipartInit }
        : { body: RequestBodyInit };
}[keyof Content];

/** What `json()` gives: undefined for no content, as with a 204, and unknown for content that is not JSON. */
type BodyOf<Response> = Response extends { content: infer Content }
  ? [FilterKeys<Content, JsonType>] extends [never]
    ? unknown
    : FilterKeys<Content, JsonType>
  : undefined;

type SuccessKey<Responses> = [keyof Responses & OkStatus] extends [never]
  ? keyof Responses & 'default'
  : keyof Responses & OkStatus;

type Success<Responses> = [SuccessKey<Responses>] extends [never]
  ? HttpResponse
  : {
      [Key in SuccessKey<Responses>]: TypedResponse<Key extends number ? Key : number, BodyOf<Responses[Key]>>;
    }[SuccessKey<Responses>];

type Failure<Responses> =
  | { [Key in keyof Responses & ErrorStatus & number]: TypedResponse<Key, BodyOf<Responses[Key]>> }[keyof Responses &
      ErrorStatus &
      number]
  | Undocumented<Responses, Exclude<ErrorStatus & number, keyof Responses>>;

/** A status with no entry of its own takes that of `4XX` or `5XX`, or else of `default`. */
type Undocumented<Responses, Status extends number> =
  | TypedResponse<StartingWith<Status, '4'>, FirstBody<Responses, '4XX'>>
  | TypedResponse<StartingWith<Status, '5'>, FirstBody<Responses, '5XX'>>;

type StartingWith<Status extends number, Digit extends string> = Status extends unknown
  ? `${Status}` extends `${Digit}${string}`
    ? Status
    : never
  : never;

type FirstBody<Responses, Range> = Range extends keyof Responses
  ? BodyOf<Responses[Range]>
  : 'default' extends keyof Responses
    ? BodyOf<Responses['default']>
    : unknown;
