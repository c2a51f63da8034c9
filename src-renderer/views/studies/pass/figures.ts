import { hasCode } from '#core/scenario/link.ts';
import type { PassResult, PassRow } from '#core/study/pass/pass.ts';
import { forecastOf } from '#core/study/pass/point.ts';
import type { TrackSample } from '#core/study/pass/schema.ts';
import { spanOfPass } from '#core/study/pass/text.ts';
import { linkCurve, passTotals, rowsOf, type PassTotals } from '#core/study/pass/totals.ts';
import { SUMMARIES, type Summary } from '#core/study/summaries.ts';
import { formatTimeOfDay, formatUtc, secondsOfUtc } from '#core/units/utc.ts';
import type { Axis, Figure, Guide, Series } from '#renderer/components/chart/figure.ts';
import { strokeAt } from '#renderer/components/chart/palette.ts';
import { SKY_AXES, skyPlaces } from '#renderer/components/chart/sky.ts';
import { runsOfPoint, studyNames, type Plot } from '../charts/plot.ts';

/** One combiner of one pass. It has the same colour in every chart. */
export interface Line {
  pass: PassResult;
  /** Empty if it is the only one. */
  name: string;
  color: string;
  rows: PassRow[];
  totals: PassTotals;
}

/** A series, with the rows behind its points if they are runs. */
type Drawn = Series & { line?: Line };

/** A pass longer than this is timed in hours since its rise, and a shorter one in minutes. */
const HOURS_FROM_S = 7200;

const RATE_UNITS: [unit: string, size: number][] = [
  ['Gbit/s', 1e9],
  ['Mbit/s', 1e6],
  ['kbit/s', 1e3],
];

const joined = (...parts: (string | false)[]) => parts.filter(Boolean).join(': ');

export function linesOf(passes: PassResult[]): Line[] {
  const names = studyNames(passes);
  return passes
    .flatMap((pass, k) =>
      passTotals(pass).map((totals, place) => ({
        pass,
        name: joined(passes.length > 1 && names[k], pass.combiners.length > 1 && totals.combiner),
        rows: rowsOf(pass, place),
        totals,
      })),
    )
    .map((line, k) => ({ ...line, color: strokeAt(k).color }));
}

/** UTC, unless the passes are at different times: then each is timed from its own rise. */
function timeAxis(passes: PassResult[]): { axis: Axis; at(pass: PassResult, timeS: number): number } {
  const spans = passes.map(({ sweep }) => spanOfPass(sweep));
  const [riseS, setS] = spans[0];
  if (spans.every(([fromS, toS]) => fromS < setS && toS > riseS))
    return {
      axis: { label: `UTC, from ${formatUtc(riseS).slice(0, 10)}`, clock: true },
      at: (_, timeS) => timeS,
    };
  const [unit, size] = spans.some(([fromS, toS]) => toS - fromS > HOURS_FROM_S) ? ['h', 3600] : ['min', 60];
  return {
    axis: { label: 'Time since rise', unit },
    at: (pass, timeS) => (timeS - spans[passes.indexOf(pass)][0]) / size,
  };
}

function plotOf(figure: Omit<Figure, 'series'>, drawn: Drawn[]): Plot {
  const series = drawn.filter(({ y }) => Array.from(y ?? []).some((value) => value !== null));
  return {
    figure: { ...figure, series },
    runsAt(picked) {
      const line = picked.kind === 'point' ? series[picked.series].line : undefined;
      return line && picked.kind === 'point' ? runsOfPoint(line.pass, line.rows[picked.index]) : [];
    },
  };
}

function skyPlot(firsts: Line[], nameOf: (line: Line) => string): Plot {
  const placed = (samples: TrackSample[]) => ({
    ...skyPlaces(samples),
    texts: samples.map(({ utc }) => `${formatTimeOfDay(secondsOfUtc(utc))} UTC`),
  });
  const series = firsts.flatMap((line): Drawn[] => {
    const look = { name: nameOf(line), color: line.color };
    return [
      { kind: 'line', ...look, ...placed(forecastOf(line.pass.sweep).track) },
      { kind: 'scatter', ...look, ...placed(line.rows), size: 2.5, line },
    ];
  });
  const { track } = forecastOf(firsts[0].pass.sweep);
  const ends = Object.entries({ Rise: track[0], Set: track[track.length - 1] });
  const sky = { marks: ends.map(([text, look]) => ({ text, ...look })) };
  return plotOf({ title: 'Sky', ...SKY_AXES, equalScale: true, sky }, series);
}

/** Every chart of a pass, with others overlaid. Margin and bit rate need a code. */
export function passPlots(passes: PassResult[], lines = linesOf(passes)): Plot[] {
  const { axis: x, at } = timeAxis(passes);
  const [own] = passes;
  const names = studyNames(passes);
  const firsts = passes.flatMap((pass) => lines.find((line) => line.pass === pass) ?? []);
  const timesOf = (pass: PassResult, samples: { utc: string }[]) =>
    samples.map(({ utc }) => at(pass, secondsOfUtc(utc)));
  const shadows = forecastOf(own.sweep).shadows.map(({ fromUtc, toUtc }, k): Guide => ({
    axis: 'x',
    at: at(own, secondsOfUtc(fromUtc)),
    to: at(own, secondsOfUtc(toUtc)),
    label: k === 0 ? 'Shadowed' : undefined,
  }));
  const against = (title: string, y: Axis, series: Drawn[]) =>
    plotOf({ title, x, y, guides: shadows }, series);

  const ofTrack = (key: 'elevationDeg' | 'cn0DbHz') =>
    firsts.map(({ pass, color }, k): Drawn => {
      const { track } = forecastOf(pass.sweep);
      return {
        kind: 'line',
        name: names[k],
        color,
        x: timesOf(pass, track),
        y: track.map((sample) => sample[key]),
      };
    });
  const styled = ({ name, color }: Line, what: string) => ({
    name: name ? `${name}, ${what.toLowerCase()}` : what,
    color,
  });
  const ofRuns = (line: Line, what: string, { value, error }: Summary, size = 1): Drawn => {
    const column = (read?: Summary['value']) =>
      line.rows.map((row) => (read?.(row) ?? NaN) / size).map((each) => (Number.isNaN(each) ? null : each));
    return {
      kind: 'scatter',
      ...styled(line, what),
      x: timesOf(line.pass, line.rows),
      y: column(value),
      error: column(error),
      size: 2.5,
      line,
    };
  };

  const loss = against(
    'Combining loss',
    { label: 'Loss', unit: 'dB', max: 0 },
    lines.flatMap((line): Drawn[] => [
      {
        kind: 'line',
        ...styled(line, 'Predicted'),
        x: timesOf(line.pass, line.rows),
        y: line.rows.map((row) => row.predicted.lossDb),
      },
      ofRuns(line, 'Runs', SUMMARIES.loss),
      {
        ...ofRuns(line, '5th percentile', SUMMARIES.p05),
        kind: 'line',
        dash: 'dotted',
        size: 1.25,
        error: undefined,
      },
    ]),
  );
  const sky = skyPlot(firsts, ({ pass }) => names[passes.indexOf(pass)]);
  const geometry = [
    against('Array C/N₀', { label: 'C/N₀ before combining', unit: 'dB-Hz' }, ofTrack('cn0DbHz')),
    against('Elevation', { label: 'Elevation', unit: '°', min: 0 }, ofTrack('elevationDeg')),
  ];
  const coded = lines.filter(({ pass }) => hasCode(pass.sweep.scenario.link));
  if (coded.length === 0) return [loss, sky, ...geometry];

  const curves = coded.map(({ pass, rows }) => linkCurve(pass, rows, (row) => row.predicted));
  const ofLink = (key: 'marginDb' | 'bitRateBps', summary: Summary, size = 1) =>
    coded.flatMap((line, k): Drawn[] => [
      {
        kind: 'line',
        ...styled(line, 'Predicted'),
        x: curves[k].timesS.map((timeS) => at(line.pass, timeS)),
        y: curves[k][key].map((value) => value && value / size),
      },
      ofRuns(line, 'Runs', summary, size),
    ]);
  const highest = Math.max(
    ...coded.flatMap(({ rows }) => rows.map((row) => row.bitRateBps ?? row.predicted.bitRateBps ?? 0)),
  );
  const [unit, size] = RATE_UNITS.find(([, least]) => highest >= least) ?? ['bit/s', 1];
  const bestRate = coded.length === 1 ? coded[0].totals.bestRateBps : null;
  const wanted = [...new Set(coded.flatMap(({ pass }) => pass.sweep.scenario.link?.wantedMarginDb ?? []))];
  // A level is named in the legend, where its label cannot run into a curve.
  const level = (name: string, value: number): Drawn => {
    const { timesS } = curves[0];
    const across = timesS.map((timeS) => at(coded[0].pass, timeS));
    return {
      kind: 'line',
      name,
      x: across,
      y: across.map(() => value),
      color: 'ink',
      dash: 'dashed',
      size: 1,
      opacity: 0.6,
    };
  };
  return [
    loss,
    against('Margin', { label: 'Margin', unit: 'dB' }, [
      ...ofLink('marginDb', SUMMARIES.margin),
      ...wanted.map((marginDb) => level('Wanted', marginDb)),
    ]),
    sky,
    against('Supported bit rate', { label: 'Bit rate', unit, min: 0 }, [
      ...ofLink('bitRateBps', SUMMARIES.bitRate, size),
      ...(bestRate === null ? [] : [level('Best single rate', bestRate / size)]),
    ]),
    ...geometry,
  ];
}

export const PLOT_KEY =
  'Solid lines are predicted. Dots are runs, with bars of one standard error, and the dotted line is their 5th percentile.';
