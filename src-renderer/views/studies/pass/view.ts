import type { Passing, PassResult } from '#core/study/pass/pass.ts';
import { describePassSweep, passNotes, totalsTable } from '#core/study/pass/text.ts';
import { markup, picture, section, table } from '#renderer/components/report/page.ts';
import { studyNames } from '../charts/plot.ts';
import type { KindView } from '../kind.ts';
import { passPlots, PLOT_KEY } from './figures.ts';
import { usePassForm } from './pass-form.ts';
import PassCharts from './PassCharts.vue';

function totalsOf(pass: PassResult) {
  const [head, ...rows] = totalsTable(pass);
  const words = [describePassSweep(pass.sweep), ...passNotes(pass.sweep)].join(' ');
  return [table(head, rows), markup`<p>${words}</p>`];
}

export const passView: KindView<Passing> = {
  Charts: PassCharts,
  builder: { path: '/pass', load: (sweep, originalId) => usePassForm().load(sweep, originalId) },
  reportLead({ result, overlays }) {
    const passes = [result, ...(overlays as PassResult[])];
    const names = studyNames(passes);
    return [
      ...passes.map((pass, k) => section(passes.length > 1 ? names[k] : 'The pass', totalsOf(pass))),
      section('Figures', [
        ...passPlots(passes).map(({ figure }) => picture(figure)),
        markup`<p>${PLOT_KEY}</p>`,
      ]),
    ];
  },
};
