import { readFileSync } from 'node:fs';
import type { StandardClientsConfig } from '@handlerstack/standard';
import { parse } from 'yaml';

export type Environment = Record<string, string | undefined>;

/** Reads a YAML file. `${NAME}` is filled in after parsing, so a variable's text is never read as YAML. */
export function readConfig(file: string | URL, env: Environment): StandardClientsConfig {
  const variable = (_match: string, name: string): string => {
    const value = env[name];
    if (value === undefined) throw new Error(`${file} needs the environment variable ${name}`);
    return value;
  };
  const fill = (_key: unknown, value: unknown): unknown =>
    typeof value === 'string' ? value.replace(/\$\{(\w+)\}/g, variable) : value;
  // The parser does not take a lone carriage return for the end of a line.
  const config = parse(readText(file).replace(/\r\n?/g, '\n'), fill, { merge: true });
  if (config == null) throw new Error(`${file} is empty; it should declare clients`);
  return config;
}

/** Windows PowerShell saves UTF-16, with a byte-order mark. */
function readText(file: string | URL): string {
  const bytes = readFileSync(file);
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`${file} is not valid ${encoding}; save it as UTF-8`, { cause });
  }
}
