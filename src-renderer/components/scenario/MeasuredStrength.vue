<script setup lang="ts">
import { Ruler } from '@lucide/vue';
import { computed, ref } from 'vue';
import { instrumentKeys, measuredStrength, type Quantity } from '#core/atmosphere/measurement.ts';
import { describeIssue } from '#core/base/errors.ts';
import { measurementSchema } from '#core/scenario/measurement.ts';
import { SchemaFields, UiButton, UiDialog, UiNotice, UiSegmented } from '#renderer/components/ui/index.ts';
import { formatNumber } from '#core/units/format.ts';
import { attempt } from '#renderer/lib/issues.ts';
import type { FormAtmosphere } from './form-scenario.ts';

const QUANTITIES = { delayPs: 'Delay', phaseDeg: 'Phase', cn2: 'Cn²' };
const DIGITS = 5;

const atmosphere = defineModel<FormAtmosphere>({ required: true });

const open = ref(false);
const quantity = ref<Quantity>('delayPs');
const typed = ref<Record<string, unknown>>({});
const strength = computed(() =>
  attempt(() => measuredStrength(quantity.value, typed.value, atmosphere.value)),
);
/** The dialog's own fields show their errors themselves. */
const layerIssue = computed(() =>
  strength.value.issues.find(({ path }) => !(path in measurementSchema.shape)),
);

function apply() {
  if (strength.value.value === undefined) return;
  atmosphere.value = { ...atmosphere.value, strength: Number(strength.value.value.toPrecision(DIGITS)) };
  open.value = false;
}
</script>

<template>
  <UiButton :icon="Ruler" small @click="open = true">Strength from a measurement…</UiButton>
  <UiDialog
    v-model:open="open"
    title="Strength from a measurement"
    description="Enter what a site-test interferometer reports, or a structure parameter Cn²."
    :width="640"
  >
    <UiSegmented v-model="quantity" label="Measured quantity" :options="QUANTITIES" />
    <SchemaFields
      v-model="typed"
      :schema="measurementSchema"
      :only="[quantity, ...instrumentKeys(quantity, typed)]"
      @keydown.enter.prevent="apply"
    />
    <UiNotice v-if="layerIssue" tone="danger">{{ describeIssue(layerIssue) }}</UiNotice>
    <UiNotice v-else-if="strength.value === undefined">Fill in the fields to see the strength C.</UiNotice>
    <UiNotice v-else-if="quantity === 'cn2'" tone="success">
      C = {{ formatNumber(strength.value, DIGITS) }}, the square root of Cn², throughout the layer.
    </UiNotice>
    <UiNotice v-else tone="success">
      C = {{ formatNumber(strength.value, DIGITS) }}, for the present layer height and outer scale. If you
      change those, convert again.
    </UiNotice>
    <template #footer>
      <UiButton @click="open = false">Cancel</UiButton>
      <UiButton variant="primary" :disabled="strength.value === undefined" @click="apply"
        >Use this strength</UiButton
      >
    </template>
  </UiDialog>
</template>
