import type { Antenna, Generator, PresetName } from '../scenario/layout.ts';
import { LocalFrame, meanEcef, siteOfEcef, type Ecef } from './geodesy.ts';
import type { Site } from '../scenario/site.ts';

type Preset = { source: string } & ({ generator: Generator } | { antennas: Antenna[]; site: Site });

const PAPER =
  'Tkacenko, "Modeling the Atmospheric Phase Effects of a Digital Antenna Array Communications System"';
const HANDBOOK = 'DSN handbook 810-005, module 301 Rev. P, Table 2 (ITRF93, epoch 2003.0)';

/** 34 m stations about their centroid, to the millimetre. */
function dsnGroup(remark: string, stations: Record<string, Ecef>): Preset {
  const site = siteOfEcef(meanEcef(Object.values(stations)));
  const frame = new LocalFrame(site);
  const round = (metres: number) => Math.round(metres * 1000) / 1000 + 0;
  const antennas = Object.entries(stations).map(([name, ecef]) => {
    const { eastM, northM, upM } = frame.positionOf(ecef);
    return { name, eastM: round(eastM), northM: round(northM), upM: round(upM), diameterM: 34 };
  });
  return { source: `${HANDBOOK}. ${remark}`, antennas, site };
}

export const PRESETS: Record<PresetName, Preset> = {
  'paper-50': {
    source: `${PAPER}, Figs. 12–14.`,
    generator: { kind: 'line', count: 50, spacingM: 50, azimuthDeg: 90 },
  },
  'paper-3': {
    source: `${PAPER}, Fig. 9.`,
    generator: { kind: 'line', count: 3, spacingM: 50, azimuthDeg: 90 },
  },
  'dsn-goldstone': dsnGroup(
    'The four beam-waveguide dishes that stand together; DSS-13 is kilometres away.',
    {
      'DSS-23': [-2354702.027, -4646969.709, 3669213.211],
      'DSS-24': [-2354906.711, -4646840.095, 3669242.325],
      'DSS-25': [-2355022.014, -4646953.204, 3669040.567],
      'DSS-26': [-2354890.797, -4647166.328, 3668871.755],
    },
  ),
  'dsn-canberra': dsnGroup('The position of DSS-33 is an estimate, good to a few metres.', {
    'DSS-33': [-4461103, 2682649, -3674286],
    'DSS-34': [-4461147.093, 2682439.239, -3674393.133],
    'DSS-35': [-4461273.09, 2682568.925, -3674152.093],
    'DSS-36': [-4461168.415, 2682814.657, -3674083.901],
  }),
  'dsn-madrid': dsnGroup('Four beam-waveguide dishes and the high-efficiency DSS-65.', {
    'DSS-53': [4849338.209, -360657.812, 4114746.173],
    'DSS-54': [4849434.488, -360723.8999, 4114618.835],
    'DSS-55': [4849525.256, -360606.0932, 4114495.084],
    'DSS-56': [4849421.679, -360549.659, 4114646.987],
    'DSS-65': [4849339.634, -360427.6637, 4114750.733],
  }),
  'array-400x12': {
    source:
      'After JPL’s studies of 12 m dishes for the DSN (the abstract of Jones, "Configuration Studies for the DSN Prototype Array", 2003). The positions are generated: at random within 750 m, at least 40 m apart.',
    generator: { kind: 'random', count: 400, radiusM: 750, minSpacingM: 40, seed: 1, diameterM: 12 },
  },
  'vla-y': {
    source:
      "Generated after the C configuration of NRAO's Very Large Array: nine 25 m dishes on each arm, spaced by a power law. These are not surveyed pads.",
    generator: { kind: 'y', count: 27, armLengthM: 1950, exponent: 1.716, azimuthDeg: 355, diameterM: 25 },
  },
};
