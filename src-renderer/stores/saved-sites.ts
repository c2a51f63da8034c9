import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { OwnSite } from '#core/scenario/weather.ts';
import type { OutputOf } from '#main/api/methods.ts';
import { api } from '../api/client.ts';
import { onChange } from '../api/events.ts';

/** The user's own sites in the library, kept up to date with other windows. */
export const useSavedSites = defineStore('saved-sites', () => {
  const sites = shallowRef<OutputOf<'sites.list'>>([]);

  /** A library that will not open has its own banner, so a failure here only leaves the list as it was. */
  async function refresh(): Promise<void> {
    sites.value = await api('sites.list').catch(() => sites.value);
  }

  async function save(site: OwnSite, id?: string): Promise<void> {
    await api('sites.save', { ...site, id });
    await refresh();
  }

  async function remove(id: string): Promise<void> {
    await api('sites.remove', { id });
    await refresh();
  }

  onChange('sites', refresh);
  void refresh();
  return { sites, save, remove };
});
