# ${NAME} is filled in from the environment by src/read-config.ts.
defaults:
  timeout: ${HTTP_TIMEOUT}
  proxy: false
  headers:
    accept: application/json
  stack:
    retry:
      # Each wait is twice the last. Without jitter, every run of the example waits the same.
      delay: { base: 10ms, max: 2s, jitter: 0 }
    circuitBreaker:
      consecutiveFailures: 5

clients:
  catalog:
    baseUrl: ${CATALOG_URL}
    httpErrors: true
    headers:
      x-api-version: 2
    stack:
      httpCache:
        ttl: 1m

  billing.eu-west:
    baseUrl: ${BILLING_URL}
    timeout: 5s
    query:
      currency: EUR
    stack:
      oauth2:
        tokenUrl: ${BILLING_URL}/token
        clientId: shop
        clientSecret: ${BILLING_SECRET}
    # The standard retry does not repeat a POST. The app registers this one, with an injected decider, in its place.
    middleware:
      - use: retry
        options:
          pause: 10
