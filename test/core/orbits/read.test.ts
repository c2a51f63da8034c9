import { describe, expect, test } from 'vitest';
import { TRACK_LIMITS } from '#core/orbits/limits.ts';
import { chooseTarget } from '#core/orbits/read/choose.ts';
import { readTargets } from '#core/orbits/read/read-targets.ts';
import { readNamedTarget, readSite } from '#core/orbits/typed.ts';
import { describeSite } from '#core/scenario/site.ts';
import { readUtc, writeUtc } from '#core/units/utc.ts';
import {
  angleTable,
  clock,
  GOLDSTONE,
  horizons,
  LOW,
  OMM,
  ommCsv,
  ommKvn,
  ommXml,
  ROWS,
  START_S,
  STK,
  TLE,
  tleLines,
  withChecksum,
} from './samples.ts';

const only = (text: string) => chooseTarget(readTargets(text, 'folder/probe.csv').targets);
const [first, second] = tleLines();

function expectRows(text: string, columns = 4) {
  const { rows } = only(text);
  expect(rows).toHaveLength(ROWS.length);
  rows.forEach((row, k) =>
    expect(row).toEqual(ROWS[k].slice(0, columns).map((value) => expect.closeTo(value, 3))),
  );
}

describe('elements', () => {
  test.each(
    Object.entries({
      'a TLE with CRLF and a padded name': TLE,
      'a TLE whose name is line 0': `0 ${TLE}`,
      'a TLE that lost its runs of blanks': TLE.replace(/ +/g, ' '),
      'a TLE that lost its line ends too': TLE.replace(/\s+/g, ' '),
      'a TLE with no-break spaces': TLE.replaceAll(' ', '\u00a0'),
      'OMM in JSON': JSON.stringify([OMM]),
      'OMM in JSON, as one object': JSON.stringify({ ...OMM, BSTAR: LOW.bstar, DECAY_DATE: null }),
      'OMM in CSV': ommCsv(),
      'OMM in CSV, as a spreadsheet saves it': ommCsv({ ...OMM, NORAD_CAT_ID: '90001.0' }),
      'OMM in KVN, with units and a day of the year': ommKvn({
        ...OMM,
        INCLINATION: '53.5 [deg]',
        EPOCH: '2027-060T06:00:00',
      }),
      'OMM in XML': ommXml(),
      'OMM in XML, under ndm': `<?xml version="1.0"?>\n<ndm>${ommXml()}</ndm>`,
    }),
  )('%s', (_, text) => expect(only(text)).toEqual(LOW));

  test('an Alpha-5 catalogue number is read whole, and skips I and O', () => {
    expect(
      ['A0001', 'J2931', 'Z9999'].map((number) => only(tleLines(number).join('\n')).catalogNumber),
    ).toEqual([100001, 182931, 339999]);
  });

  test('a name in a legacy code page draws a warning', () => {
    const { targets, warnings } = readTargets(Buffer.from(TLE.replace('TESTSAT', 'PLÉIADE'), 'latin1'));
    expect([targets[0].name, warnings]).toEqual(['PLÉIADE (A)', [expect.stringContaining('Windows-1252')]]);
  });

  test('a TLE without checksums is read, with a warning', () => {
    const { targets, warnings } = readTargets(`${first.slice(0, -1)}\n${second.slice(0, -1)}`);
    expect(targets).toEqual([{ ...LOW, name: 'Satellite 90001' }]);
    expect(warnings).toEqual([expect.stringContaining('no checksums')]);
  });

  test.each([
    [`${second}\n${first}`, 'lines are swapped'],
    [`${first}\n${second.replace('53.5', '58.5')}`, 'checksum'],
    [`${first}\n${tleLines('90002')[1]}`, 'line 2 is of 90002'],
    [first, 'no whole line 2'],
    [`${first}\n${second.slice(0, 50)}`, 'not a whole line 2'],
    [tleLines('90001', '366.25000000').join('\n'), 'day 366'],
    [`${withChecksum(first.slice(0, -1).replace(' 0  999', ' 4  999'))}\n${second}`, 'SGP4-XP'],
    [ommKvn({ ...OMM, MEAN_ELEMENT_THEORY: 'DSST' }), 'MEAN_ELEMENT_THEORY must be SGP4'],
    [ommKvn({ ...OMM, TIME_SYSTEM: 'TAI' }), 'TIME_SYSTEM must be UTC'],
    [ommCsv({ ...OMM, ECCENTRICITY: '1.2' }), 'line 2: ECCENTRICITY must be a number from 0'],
    [JSON.stringify([OMM, { ...OMM, BSTAR: undefined }]), 'object 2: BSTAR is missing'],
    [ommXml().slice(0, -60), 'cut short'],
  ])('refuses %#: with its cause', (text, cause) => expect(() => readTargets(text)).toThrow(cause));

  test('one object of many is chosen by its name, a part of it or its number, at the nearest epoch', () => {
    const sets = [
      TLE,
      'TESTSAT (A)',
      ...tleLines('90001', '070.25000000'),
      'TESTSAT (A) DEB',
      ...tleLines('90002'),
    ];
    const { targets } = readTargets(sets.join('\n'));
    const choose = (name?: string, nearUtc?: string) => chooseTarget(targets, { name, nearUtc });
    expect(choose('testsat (a)', '2027-03-02')).toEqual(LOW);
    expect(choose('90001', '2027-03-09').epochUtc).toBe('2027-03-11T06:00:00Z');
    expect(choose('deb').catalogNumber).toBe(90002);
    expect(() => choose()).toThrow('holds 2 objects');
    expect(() => choose('TEST')).toThrow('fits 2 objects');
    expect(() => choose('other')).toThrow('no object "other"');
  });
});

describe('a Horizons table', () => {
  const titles = ['Azi_(a-appr)_Elev', 'Azi_(r-appr)_Elev', 'Azi____(a-app)___Elev', 'Azi____(r-app)___Elev'];
  test.each([
    ...titles.map((title) => ({ title })),
    { title: 'Azi_(a-app)', csv: true },
    { title: 'Azimuth_(a-app)', csv: true, julian: true },
    { julian: true },
    { unit: 'AU' },
  ])('is read with %j', (options) => expectRows(horizons(options)));

  test('is read from the JSON of the API, with its name and its site', () => {
    expectRows(JSON.stringify({ signature: {}, result: horizons() }));
    expect(only(horizons())).toMatchObject({ name: 'Probe', site: GOLDSTONE });
  });

  test('says when it is refracted, and when the unit of its range had to be guessed', () => {
    expect(readTargets(horizons({ title: titles[1] })).assumptions).toEqual([
      expect.stringContaining('refraction'),
    ]);
    const bare = horizons({ unit: 'AU' }).replace(/(?<=EOE)[^]*/, '');
    expectRows(bare);
    expect(readTargets(bare).warnings).toEqual([expect.stringContaining('taken to be in AU')]);
  });

  test('in a time zone is brought to UTC', () => {
    const zoned = horizons().replace('Date__(UT)__', 'Date_(ZONE)_');
    expect(only(`Start time : A.D. 2027-Mar-01 04:00:00.0000 UT-08:00\n${zoned}`).rows[0][0]).toBe(
      START_S + 8 * 3600,
    );
  });

  test.each([
    [horizons({ centre: 'Moon (301)' }), 'observer is on "Moon (301)"'],
    [horizons({ place: 'GEOCENTRIC' }), 'geocentric'],
    [horizons({ title: 'APmag' }), 'no azimuth and elevation. Ask Horizons for an Observer Table'],
    [horizons({ julian: true }).replace('Date_________JDUT', 'JDTDB'), 'state vectors'],
    [
      'API SOURCE: NASA/JPL Horizons API\n\nNo ephemeris for that target',
      'No ephemeris for that target". Ask Horizons',
    ],
    [
      horizons({ rows: [0, 1].map((k) => ROWS[0].with(0, START_S + 86400 * k)) }),
      '1 d apart, which is too coarse',
    ],
    [horizons().replace(/\$\$EOE[^]*/, ''), 'cut short'],
    [horizons().replace(/(?<=04:10) +/, ' '), 'line 10: the row does not line up'],
  ])('refuses %#: with its cause', (text, cause) => expect(() => readTargets(text)).toThrow(cause));
});

describe('a table of angles', () => {
  const radians = (degrees: number) => (degrees * Math.PI) / 180;
  const inRadians = ([timeS, azimuth, elevation]: number[]) =>
    `${writeUtc(timeS)},${radians(azimuth)},${radians(elevation)}`;
  const [header, ...lines] = STK.trim().split('\n');

  test.each(
    Object.entries({
      "STK's CSV": STK,
      'titles that come again, and statistics': [
        header,
        ...lines.slice(0, 4),
        '',
        header,
        ...lines.slice(4),
        'Global Statistics',
        `Min Elevation,${lines[0]}`,
      ].join('\n'),
      "STK's text report": angleTable(
        'Site-To-Probe\n\n  Time (UTCG)     Azimuth (deg)    Elevation (deg)    Range (km)\n-------   ------',
        ([timeS, ...rest]) => `1 Mar 2027 ${clock(timeS)}.000     ${rest.join('     ')}`,
      ),
      'repeated titles, and a range in metres': angleTable(
        '"Time (ISO-YMD)","x (m)","Detic Altitude (m)","x (m)","Azimuth (deg)","Elevation (deg)","Range (m)"',
        ([timeS, azimuth, elevation, range]) =>
          `${writeUtc(timeS)},1,2,3,${azimuth},${elevation},${1000 * range}`,
      ),
      'semicolons and decimal commas': angleTable(
        'Date;Time;El;Az;Range_km',
        ([timeS, azimuth, elevation, range]) =>
          `01.03.2027;${clock(timeS)};${elevation};${azimuth};${range}`.replace(/(?<=;\d+)\./g, ','),
      ),
      'blanks, with the date and the time apart': angleTable(
        '# date time az el range[km]',
        ([timeS, ...rest]) => `2027-03-01 ${clock(timeS)} ${rest.join(' ')}`,
      ),
      'Unix times, newest first': angleTable(
        't,az,az_rate,el,range_km',
        ([timeS, azimuth, ...rest]) => `${timeS},${azimuth},0.1,${rest}`,
        ROWS.toReversed(),
      ),
      'modified Julian dates': angleTable(
        'MJD,az,el,range_km',
        ([timeS, ...rest]) => `${40587 + timeS / 86400},${rest}`,
      ),
    }),
  )('is read from %s', (_, text) => expectRows(text));

  test('is named after its file', () => expect(only(STK).name).toBe('probe'));

  test('radians are read where the titles say so, and never taken for degrees', () => {
    expectRows(angleTable('utc,Azimuth (rad),Elevation (rad)', inRadians), 3);
    expect(() => readTargets(angleTable('utc,az,el', inRadians))).toThrow('small enough to be radians');
    expect(readTargets(angleTable('utc,az_deg,el_deg', inRadians)).warnings).toEqual([
      expect.stringContaining('radians'),
    ]);
  });

  test('a row that is commented out is named', () => {
    const { assumptions } = readTargets([header, `# ${lines[0]}`, ...lines.slice(1)].join('\n'));
    expect(assumptions).toEqual(['Skipped as comments: line 2.']);
  });

  test('a range without a unit is left out, and named', () => {
    const text = STK.replace(' (km)', '');
    expectRows(text, 3);
    expect(readTargets(text).warnings).toEqual([expect.stringContaining('"Range" states no unit')]);
  });

  test.each([
    [STK.replace('UTCG', 'LCLG'), 'must be in UTC'],
    [STK.replaceAll('1 Mar 2027', '01/03/2027'), 'its day or its month first'],
    [STK.replace('04:20', '04:05'), 'line 4: the time 2027-03-01 04:05:00 is out of order'],
    [STK.replace('04:20', '04:10'), 'given twice'],
    [STK.replace(',23.5,', ',123.5,'), 'line 4: the elevation must be from -90 to 90°'],
    [STK.replace(',23.5,', ',,'), 'line 4: "Elevation (deg)" must be a number'],
    [
      angleTable('time,az,el', ([timeS, azimuth, elevation]) => `${timeS - START_S},${azimuth},${elevation}`),
      'JD, MJD or Unix',
    ],
    [
      angleTable(
        'utc,az,el',
        ([timeS]) => `${writeUtc(timeS)},${(timeS * 0.23) % 360},${(timeS * 0.11) % 80}`,
      ),
      'too coarse',
    ],
    [
      '"Start Time (UTCG)","Stop Time (UTCG)","Duration (sec)"\n1 Mar 2027 04:00:00,1 Mar 2027 04:10:00,600',
      'STK access report',
    ],
    ['CCSDS_OEM_VERS = 2.0\nORIGINATOR = Test', 'Orbit Ephemeris Message (OEM)'],
    ['name,east,north\na,0,0', 'no columns titled azimuth and elevation'],
    ['', 'empty'],
  ])('refuses %#: with its cause', (text, cause) => expect(() => readTargets(text)).toThrow(cause));

  test('a file past the limit is refused unread', () => {
    expect(() => readTargets(new Uint8Array(TRACK_LIMITS.fileBytes + 1))).toThrow('limit of 16 MiB');
    expect(() => readTargets(`t,az,el\n${'0,0,0\n'.repeat(130_000)}`)).toThrow('over 100,000 rows');
  });
});

describe('typed text', () => {
  test.each([
    '35.3386,-116.8737,960',
    '35.3386 -116.8737 960',
    '35.3386N, 116.8737W, 0.96 km',
    '116.8737 W, 35.3386 N, 960',
    '35,3386; 243,1263; 960',
    `35°20'18.96"N, 116°52'25.32"W, 960 m`,
  ])('the site %s is echoed in the west', (text) => {
    expect(describeSite(readSite(text))).toBe('35.33860° N, 116.87370° W, 960 m');
  });

  test('a longitude given first is refused', () => {
    expect(() => readSite('-116.87,35.34,960')).toThrow(
      'has a latitude that must be a number from -90 to 90°',
    );
    expect(() => readSite('35.34')).toThrow('a latitude, an east longitude and a height');
  });

  test('a right ascension is in hours when it is sexagesimal', () => {
    for (const text of [
      '187.5, -0.5',
      '12:30:00, -00:30:00',
      '12h30m00s, -0d30m',
      '12.5h -0.5',
      '12 30 00, -0 30 00',
    ])
      expect(readNamedTarget(text), text).toEqual({
        kind: 'fixed',
        rightAscensionDeg: 187.5,
        declinationDeg: -0.5,
      });
    expect(readNamedTarget(' MARS')).toEqual({ kind: 'body', name: 'mars' });
    expect(readNamedTarget('mars.txt')).toBeUndefined();
  });

  test('a time is UTC unless it states an offset, and a date must exist', () => {
    for (const text of [
      '2027-03-01T04:00',
      '2027-03-01 04:00:00 UTC',
      '2027-02-28T20:00:00-08:00',
      'March 1, 2027 4:00 AM',
      '2027/060 04:00:00',
    ])
      expect(readUtc(text), text).toBe(START_S);
    for (const text of ['2027-02-29', '2027-03-01T25:00', '03/01/2027', '1027-03-01', '2027', 'now'])
      expect(readUtc(text), text).toBeUndefined();
  });
});
