import type { Searching } from '#core/study/search/search.ts';
import type { KindView } from '../kind.ts';
import SearchCharts from './SearchCharts.vue';
import SearchPanel from './SearchPanel.vue';
import { windowPlot } from './window-plot.ts';

export const searchView: KindView<Searching> = {
  Options: SearchPanel,
  Charts: SearchCharts,
  overlaysItsKind: true,
  reportFigures: ({ result, overlays }) => ({
    Searches: result.rows.map((row) => windowPlot(result, row, overlays).figure),
  }),
};
