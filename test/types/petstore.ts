// The shape that openapi-typescript 7 gives a small document.
interface NoParameters {
  query?: never;
  header?: never;
  path?: never;
  cookie?: never;
}
interface Json<Body> {
  headers: { [name: string]: unknown };
  content: { 'application/json': Body };
}
interface Empty {
  headers: { [name: string]: unknown };
  content?: never;
}
interface ById {
  query?: never;
  header?: { 'x-version'?: number };
  path: { id: number };
  cookie?: never;
}

export type Pet = { kind: 'cat'; lives: number } | { kind: 'dog'; tricks: string[] };

export interface paths {
  '/pets': {
    parameters: NoParameters;
    get: {
      parameters: { query: { kind: 'cat' | 'dog'; limit?: number }; header?: never; path?: never; cookie?: never };
      requestBody?: never;
      responses: { 200: Json<Pet[]> };
    };
    post: {
      parameters: NoParameters;
      requestBody: { content: { 'application/json': Pet } };
      responses: { 200: Json<Pet>; 202: Json<{ job: string }>; 422: Json<{ fields: string[] }> };
    };
    delete?: never;
  };
  '/pets/{id}': {
    parameters: NoParameters;
    get: {
      parameters: { query?: { full?: boolean }; header?: never; path: { id: number }; cookie?: never };
      requestBody?: never;
      responses: { 200: Json<Pet>; 404: Json<{ missing: number }>; '5XX': Json<{ incident: string }> };
    };
    post?: never;
    patch: {
      parameters: ById;
      requestBody?: { content: { 'application/x-www-form-urlencoded': { name: string } } };
      responses: { 200: Json<Pet>; 204: Empty };
    };
    delete: { parameters: ById; requestBody?: never; responses: { 204: Empty } };
  };
  '/health': {
    parameters: NoParameters;
    get: { parameters: NoParameters; requestBody?: never; responses: { default: Json<{ up: boolean }> } };
  };
}
