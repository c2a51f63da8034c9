<script setup lang="ts">
import { computed } from 'vue';
import { MATRIX_ROWS } from '#core/array/import/matrix.ts';
import { FRAMES, importOptionsSchema, type Frame, type ImportOptions } from '#core/array/import/options.ts';
import type { Source } from '#core/array/import/source.ts';
import { siteSchema } from '#core/scenario/site.ts';
import type { Issue } from '#core/base/errors.ts';
import { fieldsOf } from '#core/fields/fields.ts';
import { SchemaFields, TextField, UiSelect } from '#renderer/components/ui/index.ts';

const props = defineProps<{
  options: ImportOptions;
  source?: Source;
  sheets: string[];
  /** The frame in which the file is being read. */
  frame?: Frame;
  issues: Issue[];
}>();
const emit = defineEmits<{ set: [changes: ImportOptions] }>();

const SITE_FIELDS = siteSchema.partial();
const FIELDS = fieldsOf(importOptionsSchema);

const asked = (option: string) => props.issues.some(({ path }) => path.startsWith(option));
const isUtm = computed(
  () =>
    (props.options.frame ?? props.frame ?? props.source?.frame) === 'utm' ||
    asked('zone') ||
    Boolean(props.options.zone && !props.frame),
);

/** Only a table of few rows can have its antennas in columns. */
const mayBeMatrix = computed(
  () =>
    Boolean(props.options.orientation) ||
    new Set(props.source?.rows.map(({ line }) => line)).size <= MATRIX_ROWS,
);

const selects = computed(() => {
  const unset = {
    frame: asked('frame')
      ? 'Choose…'
      : props.frame && !props.options.frame
        ? `${FRAMES[props.frame]} (found)`
        : 'From the file',
    unit: asked('unit') ? 'Choose…' : 'From the file',
    decimal: asked('decimal') ? 'Choose…' : 'From the file',
    ...(mayBeMatrix.value && { orientation: 'From the file' }),
    ...(isUtm.value && { datum: props.source?.datum ?? 'WGS84 (assumed)' }),
  };
  return Object.entries(unset).map(([key, label]) => {
    const field = FIELDS[key];
    const choices = Object.entries(field.type === 'choice' ? field.choices : {}).map(([value, text]) => ({
      value,
      label: key === 'frame' ? `${text} (${value})` : text,
    }));
    return {
      key: key as 'frame' | 'unit' | 'decimal' | 'orientation' | 'datum',
      field,
      options: [{ value: undefined, label }, ...choices],
    };
  });
});

function setSite(site: object): void {
  emit('set', { site: Object.keys(site).length > 0 ? (site as ImportOptions['site']) : undefined });
}
</script>

<template>
  <div class="field-grid choices">
    <UiSelect
      v-for="{ key, field, options: choices } in selects"
      :key
      :label="field.label"
      :help="field.help"
      compact
      :options="choices"
      :model-value="options[key] as string"
      @update:model-value="emit('set', { [key]: $event })"
    />
    <TextField
      v-if="isUtm"
      label="UTM zone"
      :placeholder="source?.zone ?? 'such as 19S'"
      :model-value="options.zone"
      @update:model-value="emit('set', { zone: $event || undefined })"
    />
    <UiSelect
      v-if="sheets.length > 1"
      label="Sheet"
      :options="sheets.map((name) => ({ value: name, label: name }))"
      :model-value="options.sheet ?? source?.sheet"
      @update:model-value="emit('set', { sheet: $event })"
    />
  </div>
  <fieldset>
    <legend class="small muted">
      Site: the origin of east, north and up. {{ asked('site') ? '' : 'Optional.' }}
    </legend>
    <SchemaFields
      :model-value="options.site ?? {}"
      :schema="SITE_FIELDS"
      compact
      @update:model-value="setSite"
    />
  </fieldset>
</template>

<style scoped>
.field-grid {
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 8px 10px;
}
.choices {
  grid-template-columns: minmax(0, 5fr) minmax(0, 3fr) minmax(0, 3fr);
}
legend {
  margin-bottom: 4px;
  padding: 0;
}
</style>
