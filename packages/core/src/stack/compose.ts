// The whole of `next`. A request passes the stack's layers, then those of its `middleware` option, then the handler.
import { kindOf } from '../errors/invalid-input.js';
import type { Handler, Middleware, NamedMiddleware } from '../message/handler.js';
import { memoize } from '../message/memoize.js';
import { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import { checkOutcome, type Instance, instantiate, notARequest } from './contract.js';

/** A middleware's place in one stack. The middleware is called once, so its state outlasts any change to the stack. */
export interface Layer extends NamedMiddleware {
  /** Whether it is one of the stack's defaults, whose results need no check. */
  readonly isDefault?: boolean;
  /** Only for a layer of the `middleware` option: how often its function comes earlier in the list. */
  readonly occurrence?: number;
  /** The last route that it was on, which a request takes if it has none. */
  latest?: Route;
  instance?: Instance;
}

/** One order of a stack. A request keeps the route on which it came in, so a change does not reroute it. */
export interface Route {
  /** Outermost first. */
  readonly layers: readonly Layer[];
  /** The layers for the functions in `middleware` options. All routes of a stack share them. */
  readonly listed: WeakMap<Middleware, Layer[]>;
  readonly handler: Handler;
  /** The layers of the handler, if that is a stack. */
  nested(): readonly Layer[];
}

/** The layer that each `next` was made for, and the route behind each composed stack. */
const owners = new WeakMap<Handler, Layer | Route>();

/** The stack as one handler. `onList` is shown the `middleware` option of each request that comes in. */
export function compose(route: Route, onList: (list: readonly NamedMiddleware[]) => void): Handler {
  for (const layer of route.layers) layer.latest = route;
  for (const layer of route.layers.toReversed()) instanceOf(layer);
  const composed: Handler = (request) => {
    if (!(request instanceof HttpRequest))
      return Promise.reject(new TypeError(`A stack handles an HttpRequest; got ${kindOf(request)}`));
    if (request.options.middleware) onList(request.options.middleware);
    return enter(route, 0, (request.scope ? request : request.inOwnCall()).withState({ route }));
  };
  owners.set(composed, route);
  return composed;
}

export function instanceOf(layer: Layer): Instance {
  if (layer.instance) return layer.instance;
  const next: Handler = (given) => {
    if (!(given instanceof HttpRequest)) return Promise.reject(notARequest(layer, given));
    const route = routeAt(layer, given);
    // A request that the middleware built itself joins the route here.
    const request = given.route === route ? given : given.withState({ route });
    const place = placeAfter(layer, route, request);
    // After every 200 layers it goes on in a microtask, so that a long list cannot overflow the call stack.
    return place % 200 ? enter(route, place, request) : Promise.resolve().then(() => enter(route, place, request));
  };
  owners.set(next, layer);
  layer.instance = instantiate(layer, next);
  return layer.instance;
}

/** Marks a promise whose response is checked further in, so that a middleware which passes it on costs no `then`. */
const CHECKED = Symbol('checked');

type Marked = Promise<HttpResponse> & { [CHECKED]?: true };

function enter(route: Route, place: number, request: HttpRequest): Promise<HttpResponse> {
  try {
    const list = request.options.middleware;
    const layer = layerAt(route, place, list);
    // The list is taken off, or a stack that serves as the handler would run it again.
    const outcome = layer
      ? instanceOf(layer).handler(request)
      : route.handler(list ? request.withOptions({ middleware: null }) : request);
    const isSound = !layer || layer.isDefault || (outcome instanceof Promise && CHECKED in outcome);
    const checked: Marked = isSound ? outcome : checkOutcome(layer, outcome);
    checked[CHECKED] = true;
    return checked;
  } catch (error) {
    return Promise.reject(error);
  }
}

function routeAt(layer: Layer, request: HttpRequest): Route {
  const route = request.route as Route | undefined;
  const latest = layer.latest as Route;
  if (route === latest || route?.listed !== latest.listed) return latest;
  return layer.occurrence !== undefined || route.layers.includes(layer) ? route : latest;
}

function placeAfter(layer: Layer, { layers }: Route, { options }: HttpRequest): number {
  if (layer.occurrence === undefined) return layers.indexOf(layer) + 1;
  // If the middleware has replaced the list with one that it is not in, that list runs from its start.
  const index = options.middleware && indexesIn(options.middleware).get(layer.middleware)?.[layer.occurrence];
  return layers.length + (index ?? -1) + 1;
}

/** A listed function keeps its state from one call's list to the next, and has a layer for each occurrence. */
function layerAt(route: Route, place: number, list: readonly NamedMiddleware[] | undefined): Layer | undefined {
  const index = place - route.layers.length;
  const entry = list && index >= 0 && list[index];
  if (!entry) return route.layers[place];
  const occurrence = indexesIn(list).get(entry.middleware)?.indexOf(index) as number;
  const layers = route.listed.get(entry.middleware) ?? [];
  route.listed.set(entry.middleware, layers);
  layers[occurrence] ??= { ...entry, occurrence };
  return Object.assign(layers[occurrence], { name: entry.name, latest: route });
}

const indexesIn = memoize((list: readonly NamedMiddleware[]) => {
  const indexes = new Map<Middleware, number[]>();
  for (const [index, { middleware }] of list.entries())
    if (!indexes.get(middleware)?.push(index)) indexes.set(middleware, [index]);
  return indexes;
});

/** The layers of a route and of a `middleware` option, from `start` on. */
export function layersOn(route: Route, list: readonly NamedMiddleware[] | undefined, start = 0): Layer[] {
  const length = route.layers.length + (list?.length ?? 0) - start;
  return Array.from({ length }, (_, index) => layerAt(route, start + index, list) as Layer);
}

/** Where a request goes on from a `next` or a composed stack; undefined for any other function. */
export function positionOf(next: Handler, request: HttpRequest): { route: Route; place: number } | undefined {
  const owner = owners.get(next);
  if (!owner || 'layers' in owner) return owner && { route: owner, place: 0 };
  const route = routeAt(owner, request);
  return { route, place: placeAfter(owner, route, request) };
}
