import SummaryChart from '../charts/SummaryChart.vue';
import type { KindView } from '../kind.ts';

export const sweepView: KindView = { Charts: SummaryChart };
