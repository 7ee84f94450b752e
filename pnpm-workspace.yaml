packages:
  - packages/*
  - examples/named-clients
  - reference
  - test/api
  - test/docs
  - test/install
  - test/otel

# `pnpm test` and `pnpm demo` install what is missing before they run.
verifyDepsBeforeRun: install

# pnpm fails on a build script that is not listed. esbuild needs none: its binary comes in a package.
allowBuilds:
  esbuild: false

# When npm replaces an install from git, it drops the targets of the `file:` links and then crashes on them. It reads
# them again only for a package that has `workspaces` and a bundled dependency. So the root's package.json has both, and
# the bundled name, `@handlerstack/none`, stands for no package. test/install/git.test.ts checks this with a recent npm.
#
# npm cannot read `workspace:`, and it is npm that installs the root package from git. So the root
# names its packages by `file:`, the others name core by a plain range, and pnpm links them here.
linkWorkspacePackages: true
overrides:
  "@handlerstack/core": link:packages/core
  "@handlerstack/middleware-cache": link:packages/middleware-cache
  "@handlerstack/middleware-circuit-breaker": link:packages/middleware-circuit-breaker
  "@handlerstack/middleware-failover": link:packages/middleware-failover
  "@handlerstack/middleware-log": link:packages/middleware-log
  "@handlerstack/middleware-oauth2": link:packages/middleware-oauth2
  "@handlerstack/middleware-otel": link:packages/middleware-otel
  "@handlerstack/middleware-rate-limit": link:packages/middleware-rate-limit
  "@handlerstack/middleware-retry": link:packages/middleware-retry
  "@handlerstack/middleware-tap": link:packages/middleware-tap
  "@handlerstack/paginate": link:packages/paginate
  "@handlerstack/sse": link:packages/sse
  "@handlerstack/standard": link:packages/standard
