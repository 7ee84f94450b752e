import type { ResolvedOptions } from '../../message/options/request-options.js';

/** On the web, the runtime alone deals with proxies. */
export function addProxySecrets(_secrets: string[], _options: ResolvedOptions): void {}
