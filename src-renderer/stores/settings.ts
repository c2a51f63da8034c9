import { effectScope, ref, watch, type Ref } from 'vue';
import { isObject } from '#core/base/is-object.ts';
import { api } from '../api/client.ts';

let stored: Record<string, unknown> = {};
const settings = new Map<string, Ref<unknown>>();
const unsaved = new Map<string, unknown>();
const scope = effectScope(true);
let saving = false;

/** A library that cannot be reached is reported by the runs store; settings then last until the page closes. */
const ignore = () => undefined;

/** Call once, before the app mounts. */
export async function loadSettings(): Promise<void> {
  stored = (await api('settings.all').catch(ignore)) ?? {};
}

/** One call at a time, so that the last value is the one that stays. */
async function save(key: string, value: unknown): Promise<void> {
  unsaved.set(key, value);
  if (saving) return;
  saving = true;
  for (const [key, value] of unsaved) {
    unsaved.delete(key);
    await api('settings.set', { key, value }).catch(ignore);
  }
  saving = false;
}

/**
 * A JSON value that is remembered in the library, since a browser's own storage is tied to a port that
 * changes. Callers with one key share one ref; an object gains the keys that its fallback has gained.
 */
export function useSetting<Value>(key: string, fallback: Value): Ref<Value> {
  if (!settings.has(key)) {
    const value = stored[key] ?? fallback;
    const setting = ref(isObject(value) && isObject(fallback) ? { ...fallback, ...value } : value);
    scope.run(() => watch(setting, (changed) => save(key, changed), { deep: true }));
    settings.set(key, setting);
  }
  return settings.get(key) as Ref<Value>;
}
