import { isObject } from './is-object.ts';

export function copyJson<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value));
}

function sortKeys(_key: string, value: unknown): unknown {
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** JSON that is the same for equal values, whatever the order of their keys. */
export function sortedJson(value: unknown): string {
  return JSON.stringify(value, sortKeys);
}
