<script setup lang="ts">
import { Pencil, Plus } from '@lucide/vue';
import { computed, defineAsyncComponent, shallowRef } from 'vue';
import { sortedJson } from '#core/base/json-value.ts';
import { SITE_LABELS, type OwnSite, type SiteName, type Weather } from '#core/scenario/weather.ts';
import { columnsOf } from '#core/weather/own-site.ts';
import { useSavedSites } from '#renderer/stores/saved-sites.ts';
import { listOptions } from '../ui/options.ts';
import { UiIconButton, UiSelect } from '../ui/index.ts';

const SiteDialog = defineAsyncComponent(() => import('./SiteDialog.vue'));

const PRESETS = listOptions<SiteName>(SITE_LABELS);

/** The choice for tables that the scenario holds, and the library does not. */
const SCENARIO_COPY = 'copy';

defineProps<{ error?: string; compact?: boolean }>();
const weather = defineModel<Weather>({ required: true });
const saved = useSavedSites();

const savedId = computed(() => {
  const own = weather.value.own && sortedJson(weather.value.own);
  return own && saved.sites.find(({ site }) => sortedJson(site) === own)?.id;
});

const options = computed(() => {
  const { own } = weather.value;
  return [
    ...PRESETS,
    ...saved.sites.map(({ id, site }) => ({ value: id, label: `${site.name} (yours)` })),
    ...(own && !savedId.value ? [{ value: SCENARIO_COPY, label: `${own.name} (in this scenario)` }] : []),
  ];
});

const chosen = computed({
  get: () => (weather.value.own ? (savedId.value ?? SCENARIO_COPY) : weather.value.site),
  set: (choice) => {
    const own = saved.sites.find(({ id }) => id === choice)?.site;
    weather.value = {
      ...(own ? { own } : { site: choice as SiteName }),
      percentile: weather.value.percentile,
    };
  },
});

const hasGaps = computed(() => {
  const { own, site } = weather.value;
  return own && (site !== undefined || columnsOf(own.rows).length < 2);
});

const editing = shallowRef<{ site?: OwnSite; id?: string }>();

function use(own: OwnSite) {
  const { site, percentile } = weather.value;
  // A preset that was merely on show must not lend its figures to a new site.
  weather.value = { site: editing.value?.site && site, percentile, own };
  editing.value = undefined;
}
</script>

<template>
  <div class="site">
    <UiSelect
      v-model="chosen"
      label="Site"
      help="Its statistics give the turbulence and the attenuation."
      :options
      :error
      :compact
    />
    <UiIconButton
      v-if="weather.own"
      :icon="Pencil"
      label="Edit site"
      @click="editing = { site: weather.own, id: savedId }"
    />
    <UiIconButton :icon="Plus" label="New site" @click="editing = {}" />
  </div>
  <UiSelect
    v-if="hasGaps"
    :model-value="weather.site"
    label="Fill its gaps from"
    help="A preset gives what your table leaves out."
    :options="[{ value: undefined, label: 'No other site' }, ...PRESETS]"
    :compact
    @update:model-value="weather = { ...weather, site: $event }"
  />
  <SiteDialog v-if="editing" v-bind="editing" @saved="use" @close="editing = undefined" />
</template>

<style scoped>
.site {
  display: flex;
  grid-column: span 2;
  align-items: start;
  gap: 4px;
}
.site > .field {
  flex: 1;
}
/* Level with the list, below its label. */
.site > :deep(button) {
  margin-top: 21px;
}
</style>
