import { FileBraces, FileCog, FileSpreadsheet, FileText } from '@lucide/vue';
import { differs, parametersOf, parameterText, type RunSettings } from '#core/analysis/parameters.ts';
import { phasingOnlyNote } from '#core/budget/table.ts';
import { summariesOf } from '#core/study/kinds.ts';
import { kindOf } from '#core/study/kinds.ts';
import { studyCaveats, studyCsv, studyTable } from '#core/study/study-text.ts';
import { withTimes } from '#core/scenario/times.ts';
import type { StudyResult } from '#core/study/study.ts';
import { csvBlob } from '#renderer/components/chart/export.ts';
import { markup, picture, reportPage, section, table } from '#renderer/components/report/page.ts';
import type { MenuItem } from '#renderer/components/ui/index.ts';
import { download, downloadJson } from '#renderer/lib/download.ts';
import { toastError } from '#renderer/lib/toasts.ts';
import { SUMMARY_NOTE } from '../../compare/panels/tables.ts';
import type { StudyShown } from '../charts/plot.ts';
import { summaryPlot } from '../charts/summary-plot.ts';
import { viewOf } from '../kinds.ts';
import { reportBudgets } from './report-budgets.ts';
import { withRecordData } from '#renderer/lib/records.ts';

/** Every summary, laid out as on the screen, and the figures of the study's own kind. */
async function studyReport(shown: StudyShown, runs: RunSettings[]): Promise<string> {
  const { result: study, overlays, choice } = shown;
  const [head, ...rows] = studyTable(study);
  const combiners = choice.heatMap ? study.combiners : [choice.combiner];
  const plots = (study.axes.length > 0 ? Object.keys(summariesOf(study.sweep)) : []).flatMap((summary) =>
    combiners.map((combiner) => summaryPlot(study, { ...choice, summary, combiner }, overlays)),
  );
  const own = viewOf(study).reportFigures?.(shown) ?? {};
  const notes = [SUMMARY_NOTE, ...(kindOf(study.sweep).notes?.(study) ?? [])];
  const shared = parametersOf(runs)
    .filter((parameter) => !differs(parameter, runs))
    .map((parameter) => [`${parameter.group}: ${parameter.label}`, parameterText(parameter, runs[0])]);
  return reportPage(study.name, [
    viewOf(study).reportLead?.(shown) ?? [],
    section(
      'Figures',
      plots.map(({ figure }) => picture(figure)),
    ),
    section('Summary', [
      table(head, rows),
      ...notes.concat(phasingOnlyNote([study.sweep.scenario]) ?? []).map((note) => markup`<p>${note}</p>`),
    ]),
    section(
      'Warnings',
      [...studyCaveats(study), ...study.warnings].map((text) => markup`<p>${text}</p>`),
    ),
    section('Link budget', await reportBudgets(study)),
    ...Object.entries(own).map(([title, figures]) =>
      section(
        title,
        figures.map((figure) => picture(figure)),
      ),
    ),
    section('Parameters of every run', shared.length > 0 ? [table(['Parameter', 'Value'], shared)] : []),
  ]);
}

export function studyExports(study: StudyResult, shown: StudyShown, runs: () => RunSettings[]): MenuItem[] {
  const { name } = study;
  return [
    {
      label: 'Summaries as CSV',
      help: 'Every point and combiner, with every digit',
      icon: FileSpreadsheet,
      run: () => download(csvBlob(studyCsv(study)), `${name}.csv`),
    },
    {
      label: 'Summaries as JSON',
      help: 'As the command line writes them',
      icon: FileBraces,
      run: () => downloadJson(study, name),
    },
    {
      label: 'Report as HTML',
      help: 'Figures, summary and parameters in one file',
      icon: FileText,
      run: () =>
        studyReport(shown, runs()).then(
          (html) => download(new Blob([html], { type: 'text/html' }), `${name}.html`),
          toastError,
        ),
    },
    {
      label: 'Sweep file',
      help: 'For phaseup sweep',
      icon: FileCog,
      async run() {
        const [scenario] = await withRecordData([withTimes(study.sweep.scenario)]);
        downloadJson({ ...study.sweep, scenario }, `${name}.sweep`);
      },
    },
    ...(viewOf(study).exports?.(shown) ?? []),
  ];
}
