import { isRecord } from '../errors/invalid-input.js';
import { isSensitiveName, isSensitiveParameter } from '../message/redact/sensitive-names.js';
import { mapAll } from './config-error.js';

/** What a variable that is not set leaves, alone or in a template such as `Bearer ${token}`. */
const UNSET = /^\s*(?:(?:Bearer|Basic|Token)\b\s*)?(?:undefined)?\s*$/i;

const isUnset = (value: unknown): boolean => value === undefined || (typeof value === 'string' && UNSET.test(value));

/** Throws if one field of a block names an address or a secret, and has no value for it. */
export function refuseUnsetField(fields: Record<string, unknown>, field: string, path: string): void {
  const { [field]: value, sensitive } = fields;
  const more = Array.isArray(sensitive) ? sensitive.map((name) => String(name).toLowerCase()) : undefined;
  if (field === 'baseUrl' || field === 'prefixUrl') refuseIn({ [field]: value }, path, () => true);
  if (field === 'headers') refuseIn(value, `${path}.headers`, (name) => isSensitiveName(name, more));
  if (field === 'query') refuseIn(value, `${path}.query`, (name) => isSensitiveParameter(name, more));
  // An API that takes its key as the user name wants an empty password.
  if (field === 'auth')
    refuseIn(value, `${path}.auth`, (name, part) => name === 'bearer' || name === 'username' || part === undefined);
}

/** The same for the options of one key of `stack`. */
export function refuseUnsetOptions(options: unknown, path: string): void {
  refuseIn(options, path, (name) => /(?:Url|Id|Secret|Token)$/.test(name));
}

function refuseIn(record: unknown, path: string, needsValue: (name: string, value: unknown) => boolean): void {
  mapAll(isRecord(record) ? Object.entries(record) : [], ([name, value]) => {
    if (!isUnset(value) || !needsValue(name, value)) return;
    const found = value === undefined ? 'undefined' : JSON.stringify(value);
    throw new TypeError(
      `${path}.${name} is ${found}. Is an environment variable not set? Set it, or leave the option out if it is optional`,
    );
  });
}
