<script setup lang="ts">
import { Copy, Eye, Flag, PanelRight, X } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import SeriesSwatch from '#renderer/components/chart/SeriesSwatch.vue';
import RunColor from '#renderer/components/runs/RunColor.vue';
import RunMenu from '#renderer/components/runs/RunMenu.vue';
import RunState from '#renderer/components/runs/RunState.vue';
import CurveToggle from './CurveToggle.vue';
import type { ComparedRun } from '../charts/curves.ts';
import { useComparison } from '../use-comparison.ts';

const { compared } = defineProps<{ compared: ComparedRun }>();

const comparison = useComparison();
const router = useRouter();
const asleep = ref(true);
const run = computed(() => compared.run);
const isBaseline = computed(() => comparison.baseline?.of === compared);
const problem = computed(() => run.value.error ?? comparison.errors.get(run.value.id));

function toggleBaseline() {
  const isAlone = comparison.runs.length === 1 && compared.curves.length > 1;
  comparison.view.baseline = isBaseline.value ? '' : isAlone ? compared.curves[0].key : run.value.id;
  comparison.view.relative = true;
}

function showAlone() {
  const others = comparison.runs.filter((other) => other !== compared);
  comparison.view.hidden = others.flatMap(({ curves }) => curves.map(({ key }) => key));
}

const items = () => [
  { label: isBaseline.value ? 'Clear the baseline' : 'Mark as baseline', icon: Flag, run: toggleBaseline },
  comparison.view.hidden.length > 0
    ? { label: 'Show all curves', icon: Eye, run: () => (comparison.view.hidden = []) }
    : { label: 'Show only this run', icon: Eye, run: showAlone },
  {
    label: 'Open details',
    icon: PanelRight,
    separated: true,
    run: () => router.push(`/runs/${run.value.id}`),
  },
  {
    label: 'Clone and edit',
    icon: Copy,
    run: () => router.push({ path: '/new', query: { from: run.value.id } }),
  },
  {
    label: 'Remove from comparison',
    icon: X,
    separated: true,
    run: () => comparison.show(comparison.ids.filter((id) => id !== run.value.id)),
  },
];
</script>

<template>
  <li class="entry" @pointerenter="asleep = false" @focusin="asleep = false">
    <div class="row head">
      <CurveToggle class="spacer" :label="compared.label" :curves="compared.curves" />
      <RunColor :run :asleep><SeriesSwatch :color="compared.pen.color" :dash="compared.pen.dash" /></RunColor>
      <RunMenu :name="compared.label" :items :asleep />
    </div>
    <div class="details">
      <div v-if="compared.label !== run.name || isBaseline || run.trashedAt" class="row">
        <span v-if="compared.label !== run.name" class="muted small truncate" :title="run.name">{{
          run.name
        }}</span>
        <span v-if="isBaseline" class="badge info">Baseline</span>
        <span v-if="run.trashedAt" class="badge">In the trash</span>
      </div>
      <RunState v-if="run.status !== 'done'" :run />
      <p v-if="problem" class="problem small">{{ problem }}</p>
      <template v-if="compared.curves.length > 1">
        <CurveToggle
          v-for="curve in compared.curves"
          :key="curve.key"
          class="small"
          :label="curve.combiner"
          :curves="[curve]"
        >
          <SeriesSwatch :color="curve.pen.color" :dash="curve.pen.dash" />
        </CurveToggle>
      </template>
    </div>
  </li>
</template>

<style scoped>
.entry {
  contain-intrinsic-size: auto 42px;
  content-visibility: auto;
  padding: 6px 6px 6px 12px;
  border-bottom: 1px solid var(--border);
}
.head {
  gap: 2px;
  font-weight: 500;
}
.details {
  padding-left: 20px;
}
.problem {
  color: var(--danger);
  overflow-wrap: anywhere;
}
</style>
