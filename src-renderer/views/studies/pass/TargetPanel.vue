<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { useFileDialog } from '@vueuse/core';
import { computed, shallowRef } from 'vue';
import { matchingObjects } from '#core/orbits/read/choose.ts';
import { BODIES, describeTarget } from '#core/orbits/target.ts';
import { formatCount, formatDuration, formatNumber } from '#core/units/format.ts';
import { DAY_S, formatUtc, formatUtcSpan, secondsOfUtc } from '#core/units/utc.ts';
import {
  TextField,
  UiButton,
  UiNotice,
  UiPanel,
  UiSegmented,
  UiSelect,
} from '#renderer/components/ui/index.ts';
import { issueAt } from '#renderer/lib/issues.ts';
import { usePassForm } from './pass-form.ts';
import { TARGET_WAYS } from './target-form.ts';

/** A longer list gets a field to narrow it, and shows no more than the second of these. */
const LISTED = { plainly: 30, most: 300 };

const form = usePassForm();
const picker = useFileDialog({ multiple: false, reset: true });
picker.onChange((files) => files?.[0] && form.openTarget(files[0]));

const sought = shallowRef('');
const isLong = computed(() => form.objects.length > LISTED.plainly);
const objects = computed(() => {
  const found =
    isLong.value && sought.value.trim() ? matchingObjects(form.objects, sought.value) : form.objects;
  const labels = new Set([...found.slice(0, LISTED.most).map(({ label }) => label), form.target.object]);
  return [...labels].map((label) => ({ value: label, label }));
});

function seek(text = '') {
  sought.value = text;
  form.target.object = matchingObjects(form.objects, text).at(0)?.label ?? form.target.object;
}

/** What was understood, so that a misreading shows. */
const echo = computed(() => {
  const target = form.chosen.value;
  if (target?.kind === 'fixed')
    return `${describeTarget(target)}, J2000. The budget takes its range from the scenario.`;
  if (target?.kind === 'elements') {
    const orbit = `${formatDuration(60 * Math.round(DAY_S / target.revolutionsPerDay / 60))} around, inclined ${formatNumber(target.inclinationDeg)}°`;
    return `${target.name}: ${orbit}. Epoch ${formatUtc(secondsOfUtc(target.epochUtc))} UTC.`;
  }
  if (target?.kind !== 'table') return undefined;
  const { name, rows } = target;
  const ranges = rows[0].length > 3 ? 'with ranges' : 'without ranges';
  return `${name}: ${formatCount(rows.length, 'row')} ${ranges}, ${formatUtcSpan(rows[0][0], rows[rows.length - 1][0])}.`;
});

async function paste(event: ClipboardEvent) {
  event.preventDefault();
  await form.openTarget(event.clipboardData?.files[0] ?? event.clipboardData?.getData('text') ?? '');
}

/** Text that was typed or dragged in is kept until it has been read. */
async function readTyped({ target }: Event) {
  const box = target as HTMLTextAreaElement;
  if (box.value.trim() && (await form.openTarget(box.value))) box.value = '';
}
</script>

<template>
  <UiPanel title="Target">
    <UiSegmented v-model="form.target.way" label="Kind of target" :options="TARGET_WAYS" small />
    <UiSelect
      v-if="form.target.way === 'body'"
      v-model="form.target.body"
      label="Body"
      hide-label
      :options="BODIES"
    />
    <div v-else-if="form.target.way === 'fixed'" class="field-grid">
      <TextField
        v-model="form.target.rightAscension"
        label="Right ascension"
        placeholder="12:30:49.4"
        help="As h:m:s, or in degrees."
        :error="form.target.rightAscension ? issueAt(form.chosen.issues, 'rightAscensionDeg') : undefined"
      />
      <TextField
        v-model="form.target.declination"
        label="Declination"
        placeholder="+12:23:28"
        help="As d:m:s, or in degrees."
        :error="form.target.declination ? issueAt(form.chosen.issues, 'declinationDeg') : undefined"
      />
    </div>
    <template v-else>
      <div class="row">
        <textarea
          class="input spacer drop"
          rows="3"
          aria-label="Elements or table"
          placeholder="Paste or drop a TLE, an OMM, a Horizons table, or a table of angles"
          @paste="paste"
          @change="readTyped"
        />
        <UiButton :icon="FileUp" @click="picker.open()">File…</UiButton>
      </div>
      <UiNotice v-if="form.refusal" tone="danger">{{ form.refusal }}</UiNotice>
      <template v-if="form.file">
        <TextField
          v-if="isLong"
          :model-value="sought"
          type="search"
          label="Find by name or number"
          @update:model-value="seek"
        />
        <UiSelect
          v-if="form.objects.length > 1"
          v-model="form.target.object"
          label="Object"
          :hint="`${formatNumber(form.objects.length)} in the file`"
          :options="objects"
        />
        <UiNotice v-for="warning in form.file.warnings" :key="warning" tone="warning">{{ warning }}</UiNotice>
      </template>
    </template>
    <p v-if="echo" class="field-note">
      {{ echo }}
      <template v-if="form.target.way === 'file' && form.file?.format">
        Read from {{ form.file.name }} ({{ form.file.format }}). {{ form.file.assumptions.join(' ') }}
      </template>
    </p>
  </UiPanel>
</template>

<style scoped>
.drop {
  height: auto;
  min-height: 0;
  border-style: dashed;
  font-size: 12px;
  resize: none;
}
.field-note {
  overflow-wrap: anywhere;
}
</style>
