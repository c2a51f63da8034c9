<script setup lang="ts">
import { FolderOpen, Trash2 } from '@lucide/vue';
import { useFileDialog } from '@vueuse/core';
import { computed, ref, shallowRef, watch } from 'vue';
import { instrumentKeys } from '#core/atmosphere/measurement.ts';
import { messageOf, type Issue } from '#core/base/errors.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { instrumentSchema } from '#core/scenario/measurement.ts';
import { ownSiteSchema, type OwnSite } from '#core/scenario/weather.ts';
import { formatBinarySize } from '#core/units/format.ts';
import { columnsOf, parseSite, turbulenceColumnOf } from '#core/weather/own-site.ts';
import { readSiteTable, writeSiteTable } from '#core/weather/read-table.ts';
import { ApiError } from '#renderer/api/client.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { toast, toastError } from '#renderer/lib/toasts.ts';
import { useSavedSites } from '#renderer/stores/saved-sites.ts';
import { SchemaFields, TextField, UiButton, UiDialog } from '../ui/index.ts';
import SiteRows from './SiteRows.vue';

const EXAMPLE = 'Percentile, Rms delay (ps), Zenith attenuation (dB)\n50, …, …\n90, …, …\n99, …, …';

const props = defineProps<{
  /** What to start from. */
  site?: OwnSite;
  /** The library's site that saving replaces. */
  id?: string;
  /** Whether `site` is only a proposal, as a fit makes. */
  isNew?: boolean;
}>();
const emit = defineEmits<{ saved: [site: OwnSite]; close: [] }>();
const saved = useSavedSites();

const text = ref(props.site ? writeSiteTable(props.site.rows) : '');
const fields = shallowRef<Record<string, unknown>>({ ...props.site });
const instrument = shallowRef<Record<string, unknown>>({ ...props.site?.instrument });
/** What was assumed of an opened file, whose rows are now the text. */
const fileAssumptions = shallowRef<string[]>([]);

const table = computed(() => (text.value.trim() ? attempt(() => readSiteTable(text.value)) : undefined));
const rows = computed(() => table.value?.value?.rows ?? []);
const quantity = computed(() => turbulenceColumnOf(rows.value));
const ofInstrument = computed(() =>
  quantity.value && quantity.value !== 'strength' ? instrumentKeys(quantity.value, instrument.value) : [],
);
const ofColumns = computed(() => [
  ...(quantity.value && ofInstrument.value.length === 0 ? ['heightM'] : []),
  ...(columnsOf(rows.value).includes('attenuationDb') ? ['lowestHz', 'highestHz'] : []),
]);

/** Fields that the table's columns have no use for are hidden, and left out. */
const parsed = computed(() => {
  const only = (values: Record<string, unknown>, keys: string[]) =>
    Object.fromEntries(Object.entries(values).filter(([key]) => keys.includes(key)));
  return attempt(() =>
    parseSite({
      ...only(fields.value, ['name', 'source', ...ofColumns.value]),
      rows: rows.value,
      ...(ofInstrument.value.length > 0 && { instrument: only(instrument.value, ofInstrument.value) }),
    }),
  );
});

/** Empty fields are complained of only once the user has tried to save. */
const hasTried = ref(false);
const refusal = shallowRef<Issue[]>([]);
const issues = computed(() => (hasTried.value ? [...parsed.value.issues, ...refusal.value] : []));
watch(fields, () => (refusal.value = []));

async function save() {
  hasTried.value = true;
  const site = parsed.value.value;
  if (!site) return;
  try {
    await saved.save(site, props.id);
    emit('saved', site);
  } catch (error) {
    if (error instanceof ApiError && error.issues?.[0]?.path === 'name') refusal.value = error.issues;
    else toastError(error);
  }
}

async function remove({ id, site } = props) {
  if (!id || !site) return;
  await saved.remove(id);
  toast(`“${site.name}” is deleted from the library. Scenarios keep their own copies.`, {
    label: 'Undo',
    run: () => saved.save(site, id).catch(toastError),
  });
  emit('close');
}

async function openFile(file: File) {
  try {
    if (file.size > LIMITS.fileBytes)
      throw new Error(`it is larger than the limit of ${formatBinarySize(LIMITS.fileBytes)}`);
    const read = readSiteTable(new Uint8Array(await file.arrayBuffer()));
    text.value = writeSiteTable(read.rows);
    fileAssumptions.value = read.assumptions;
    fields.value = { name: file.name.replace(/\.\w+$/, ''), ...fields.value };
  } catch (error) {
    toastError(`${file.name}: ${messageOf(error)}`);
  }
}
const chooser = useFileDialog({ multiple: false, reset: true });
chooser.onChange((files) => files?.[0] && openFile(files[0]));
</script>

<template>
  <UiDialog
    :open="true"
    :title="site && !isNew ? 'Edit site' : 'New site'"
    description="Its statistics are kept in the library, and copied into each scenario that uses them."
    :width="880"
    :holds-work="text !== ''"
    @update:open="emit('close')"
  >
    <SchemaFields
      v-model="fields"
      :schema="ownSiteSchema"
      :only="['name', 'source']"
      :issues
      compact
      class="names"
    />
    <div class="halves">
      <TextField
        v-model="text"
        label="Table"
        help="Type or paste it, with headings. Turbulence may be a delay, a phase, Cn2 or Strength C."
        :rows="7"
        :placeholder="EXAMPLE"
        :error="table?.issues[0]?.message ?? (hasTried && !table ? 'Type or paste a table.' : undefined)"
        @input="fileAssumptions = []"
      />
      <SiteRows :rows :assumptions="[...fileAssumptions, ...(table?.value?.assumptions ?? [])]" />
    </div>
    <template v-if="ofInstrument.length > 0">
      <h3>How the turbulence was measured</h3>
      <SchemaFields
        v-model="instrument"
        :schema="instrumentSchema"
        path="instrument"
        :only="ofInstrument"
        :issues
      />
    </template>
    <template v-if="ofColumns.length > 0">
      <h3>Where the figures hold</h3>
      <SchemaFields v-model="fields" :schema="ownSiteSchema" :only="ofColumns" :issues />
    </template>
    <template #footer>
      <UiButton :icon="FolderOpen" @click="chooser.open()">Open a table…</UiButton>
      <UiButton v-if="id" :icon="Trash2" variant="ghost" @click="remove().catch(toastError)">Delete</UiButton>
      <span class="spacer" />
      <span v-if="issues.length > 0" class="field-note field-error">Some fields need mending.</span>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" @click="save">Save and use</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.names,
.halves {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  column-gap: 16px;
}
h3 {
  font-size: 13px;
}
</style>
