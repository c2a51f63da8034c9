// Made-up targets, written out in each format that is read.
import { writeUtc } from '#core/units/utc.ts';

export const GOLDSTONE = { latitudeDeg: 35.3386, longitudeDeg: -116.8737, heightM: 960 };

export const DAY = { fromUtc: '2027-03-01T00:00:00Z', toUtc: '2027-03-02T00:00:00Z' };

export const LOW = {
  kind: 'elements',
  name: 'TESTSAT (A)',
  catalogNumber: 90001,
  epochUtc: '2027-03-01T06:00:00Z',
  revolutionsPerDay: 15.125,
  eccentricity: 0.0012,
  inclinationDeg: 53.5,
  ascendingNodeDeg: 7.25,
  perigeeDeg: 90.5,
  meanAnomalyDeg: 270.125,
  bstar: -0.00012345,
} as const;

export function withChecksum(line: string): string {
  const sum = [...line].reduce((total, mark) => total + (mark === '-' ? 1 : Number(mark) || 0), 0);
  return line + (sum % 10);
}

/** The two lines of `LOW`. */
export const tleLines = (number = '90001', day = '060.25000000') =>
  [
    `1 ${number}U 27001A   27${day}  .00001000  00000+0 -12345-3 0  999`,
    `2 ${number}  53.5000   7.2500 0012000  90.5000 270.1250 15.12500000  123`,
  ].map(withChecksum);

export const TLE = ['TESTSAT (A)             ', ...tleLines(), ''].join('\r\n');

export const OMM = {
  OBJECT_NAME: 'TESTSAT (A)',
  EPOCH: '2027-03-01T06:00:00.000000',
  MEAN_MOTION: '15.125',
  ECCENTRICITY: '.0012',
  INCLINATION: '53.5',
  RA_OF_ASC_NODE: '7.25',
  ARG_OF_PERICENTER: '90.5',
  MEAN_ANOMALY: '270.125',
  NORAD_CAT_ID: '90001',
  BSTAR: '-.12345E-3',
};

export const ommCsv = (omm: object = OMM) => `${Object.keys(omm)}\r\n${Object.values(omm)}\r\n`;

export const ommKvn = (omm: object = OMM) =>
  `CCSDS_OMM_VERS = 2.0\nORIGINATOR =\n${Object.entries(omm)
    .map(([key, value]) => `${key} = ${value}\n`)
    .join('')}`;

export const ommXml = (omm: object = OMM) =>
  `<omm version="2.0"><header><ORIGINATOR/></header><body><segment><data>${Object.entries(omm)
    .map(([key, value]) => `<${key}>${value}</${key}>`)
    .join('\n')}</data></segment></body></omm>`;

export const START_S = Date.UTC(2027, 2, 1, 4) / 1000;

/** Eight rows, ten minutes apart, of a target that climbs in the south-east. */
export const ROWS = Array.from({ length: 8 }, (_, k) => [
  START_S + 600 * k,
  120.25 + 2 * k,
  20.5 + 1.5 * k,
  2.5e8 + 1000 * k,
]);

export const clock = (timeS: number) => writeUtc(timeS).slice(11, 19);

export const angleTable = (header: string, line: (row: number[]) => string, rows = ROWS) =>
  [header, ...rows.map(line), ''].join('\n');

export const STK = angleTable(
  '"Time (UTCG)","Azimuth (deg)","Elevation (deg)","Range (km)"',
  ([timeS, ...rest]) => `1 Mar 2027 ${clock(timeS)}.000,${rest}`,
);

const fixed = (value: number, decimals: number, width: number) => value.toFixed(decimals).padStart(width);

export function horizons({
  title = 'Azi_(a-appr)_Elev',
  centre = 'Earth (399)',
  place = '(user defined site below)',
  unit = 'KM',
  csv = false,
  julian = false,
  rows = ROWS,
} = {}): string {
  const width = Math.max(title.length, 17);
  const time = julian ? 'Date_________JDUT' : ' Date__(UT)__HR:MN';
  const lines = rows.map(([timeS, azimuth, elevation, rangeKm], k) => {
    const when = julian
      ? (2440587.5 + timeS / 86400).toFixed(9)
      : ` 2027-Mar-${writeUtc(timeS).slice(8, 10)} ${clock(timeS).slice(0, 5)}`;
    const range = unit === 'KM' ? rangeKm.toExponential(10) : (rangeKm / 149597870.7).toFixed(14);
    const flags = ['*m', ' m', 'C ', '  '][k % 4];
    if (csv) return `${when},${flags[0]},${flags[1]}, ${azimuth}, ${elevation}, ${range}, 1.5,`;
    return `${when} ${flags}  12 00 00.00 +01 02 03.0 ${(fixed(azimuth, 4, 8) + fixed(elevation, 4, 9)).padStart(width)} ${range.padStart(16)}   1.5000000`;
  });
  return [
    'Target body name: Probe (spacecraft) (-99)        {source: made up}',
    `Center body name: ${centre}                     {source: made up}`,
    `Center-site name: ${place}`,
    'Center geodetic : 243.126300,35.3386000,0.9600000 {E-lon(deg),Lat(deg),Alt(km)}',
    '*'.repeat(80),
    csv
      ? `${time}, , , ${title}, Elev_(a-app), delta, deldot,`
      : `${time}     R.A._____(ICRF)_____DEC ${title.padStart(width)}            delta      deldot`,
    '*'.repeat(80),
    '$$SOE',
    ...lines,
    '$$EOE',
    " 'delta      deldot' =",
    `  How far the target is, and how fast that changes. Units: ${unit} and KM/S`,
  ].join('\n');
}
