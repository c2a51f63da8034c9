import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { NamedLayout } from '#core/array/named-layout.ts';
import type { OutputOf } from '#main/api/methods.ts';
import { api } from '../api/client.ts';
import { onChange } from '../api/events.ts';

/** The named layouts in the library, kept up to date with other windows. */
export const useSavedLayouts = defineStore('saved-layouts', () => {
  const layouts = shallowRef<OutputOf<'layouts.list'>>([]);
  const loaded = shallowRef(false);

  /** A library that will not open has its own banner, so a failure here only leaves the list as it was. */
  async function refresh(): Promise<void> {
    layouts.value = await api('layouts.list').catch(() => layouts.value);
    loaded.value = true;
  }

  async function save(layout: NamedLayout, id?: string): Promise<string> {
    const savedId = await api('layouts.save', { ...layout, id });
    await refresh();
    return savedId;
  }

  /** Returns the way to undo it. */
  async function remove(id: string): Promise<() => Promise<unknown>> {
    const layout = await api('layouts.get', { id });
    await api('layouts.remove', { id });
    await refresh();
    return () => save(layout, id);
  }

  onChange('layouts', refresh);
  void refresh();
  return { layouts, loaded, save, remove };
});
