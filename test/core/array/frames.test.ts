import { describe, expect, test } from 'vitest';
import { ecefOfSite, siteOfEcef } from '#core/array/geodesy.ts';
import { distanceM } from '#core/array/geometry.ts';
import { file, near, positions, read, readFiles, refusal } from './support.ts';

/** At this site east is +y, north is +z and up is +x, so the answers can be seen by eye. */
const ORIGIN = { latitudeDeg: 0, longitudeDeg: 0, heightM: 0 };
const ENU = [
  [0, 0, 0],
  [100, 0, 1],
  [0, 200, 2],
];
const rows = (format) => ENU.map(format).join('\n');
const ECEF = rows(([e, n, u]) => `${6378137 + u} ${e} ${n}`);

test('geodetic and Earth-centred coordinates agree with the ellipsoid, and with each other', () => {
  expect([ecefOfSite({ ...ORIGIN, latitudeDeg: 90 })]).toEqual(near([[0, 0, 6356752.3142]]));
  for (const latitudeDeg of [-90, -35.4, 0, 60, 89.999]) {
    const back = siteOfEcef(ecefOfSite({ latitudeDeg, longitudeDeg: 149, heightM: 5000 }));
    expect([[back.latitudeDeg, back.heightM]]).toEqual(near([[latitudeDeg, 5000]], 7));
  }
});

describe('frames', () => {
  test('Earth-centred, about a site or the centroid', () => {
    expect(positions(read(ECEF, { site: ORIGIN }))).toEqual(near(ENU));
    expect(positions(read(ECEF))).toEqual(
      near(
        ENU.map(([e, n, u]) => [e - 100 / 3, n - 200 / 3, u - 1]),
        2,
      ),
    );
  });

  test('pyuvdata needs its site', () => {
    const text = `name,number,x,y,z\n${rows(([e, n, u], k) => `HH${k},${k},${u},${e},${n}`)}`;
    expect(refusal(text)).toMatch(/^site: /);
    expect(positions(read(text, { site: ORIGIN }))).toEqual(near(ENU));
    expect(read(text, { frame: 'enu' }).warnings).toEqual([expect.stringContaining('200 m tall')]);
  });

  test('latitude and longitude, in either order and any notation', () => {
    // One second of arc at the equator.
    const expected = near([[-30.922, 30.715, 0]], 2);
    for (const text of [
      'lat,lon\n0:00:01,-0:00:01',
      `0°0'1"W 0°0'1"N`,
      'Longitude (°W),Latitude\n0.00027778,0.00027778',
    ]) {
      expect(positions(read(text, { site: ORIGIN }))).toEqual(expected);
    }
  });

  test('UTM grid metres are 0.9996 ground metres on the central meridian', () => {
    const text = 'easting,northing,height\n500000,0,0\n500000,999.6,0';
    const layout = read(text, { frame: 'utm', zone: '31N' });
    expect(distanceM(layout.antennas[0], layout.antennas[1])).toBeCloseTo(1000, 3);
    expect(layout.site.longitudeDeg).toBeCloseTo(3, 9);
  });

  test('UTM grid north turns by the convergence of the meridians', () => {
    const {
      antennas: [a, b],
      site,
    } = read('easting,northing\n700000,5000000\n700000,5001000', { zone: '31N' });
    const convergence =
      ((site.longitudeDeg - 3) * Math.PI * Math.sin((site.latitudeDeg * Math.PI) / 180)) / 180;
    expect(Math.atan2(b.eastM - a.eastM, b.northM - a.northM)).toBeCloseTo(convergence, 4);
  });

  test.each([
    ['SAM56', [6378388 - 288 / Math.SQRT2 + 175 / Math.SQRT2, -376]],
    ['NAD27', [6378206.4 - 8 / Math.SQRT2 + 160 / Math.SQRT2, 176]],
  ])('the datum %s has its own ellipsoid and centre', (datum, [radiusM, zM]) => {
    const [x, y, z] = ecefOfSite(read('500000 0 0', { frame: 'utm', zone: '38N', datum }).site);
    expect([[(x + y) / Math.SQRT2, z]]).toEqual(near([[radiusM, zM]]));
  });

  test.each([
    ['x,y,z\n0,0,0\n10,100,80\n90,10,-40', /^frame: .*ecef-relative/],
    ['37.2331 -118.2851\n37.2342 -118.2862', /^frame: .*degrees or metres/],
    ['627789 7453079 5029\n627801 7453100 5029', /^frame: .*UTM/],
    ['500000 6360000 100\n500100 6360100 100', /^frame: .*UTM/],
    ['6378.137 0 0\n6378.137 0.1 0.2', /^frame: .*kilometres/],
    ['easting,northing\n627789,7453079', /^zone: /],
  ])('asks about %j', (text, question) => expect(refusal(text)).toMatch(question));

  test('asks which angle comes first, unless a value shows it', () => {
    expect(refusal('40.41 -4.25', { frame: 'latlon' })).toMatch(/^columns: /);
    for (const text of ['37.2 -118.3', '-118.3 37.2'])
      expect(read(text, { frame: 'latlon' }).site.latitudeDeg).toBeCloseTo(37.2, 9);
  });

  test('a level x and y are read as east and north, with a warning until confirmed', () => {
    expect(read('x,y\n0,0\n50,20').warnings).toEqual([expect.stringContaining('x was taken as east')]);
    expect(read('x,y\n0,0\n50,20', { frame: 'enu' }).warnings).toEqual([]);
  });

  test.each([
    ['east,north\n627789,7453079\n627801,7453100', 'look like UTM'],
    [`east north up\n${ECEF}`, 'look Earth-centred'],
    ['east,north\n-118.281,37.231\n-118.282,37.232', 'degrees'],
    ['lat,lon\n-67.751,-23.021\n-67.752,-23.022', 'not swapped'],
    [
      'name,lat,lon\nA,37.231,-118.281\nB,37.232,-118.282\nC,37.233,-18.283\nD,37.23,-118.28',
      'C (line 4). Check for a lost digit',
    ],
    [`${ECEF}\n637813 50 50`, 'Not on the ground'],
    ['name,east,north\nA,0,0\nA,50,0', 'more than once: A (line 3)'],
  ])('warns about %j', (text, warning) => expect(read(text).warnings.join()).toContain(warning));
});

describe('formats', () => {
  test('CASA, in each of its frames', () => {
    const local = read(
      '# observatory=X\n# COFA=10,20\n# coordsys=LOC (local tangent plane)\n1 2 3\t25.  W08 ea01 # moved\n',
    );
    expect(local).toMatchObject({
      site: { longitudeDeg: 10, latitudeDeg: 20 },
      antennas: [{ name: 'ea01', eastM: 1, diameterM: 25 }],
    });
    expect(positions(read(`# coordsys=XYZ\n${ECEF}`, { site: ORIGIN }))).toEqual(near(ENU));
    expect(positions(read('Pads of 2020\n# coordsys=LOC;;;\n1,5;2;3;12;"A 1"'))).toEqual([[1.5, 2, 3]]);
    expect(positions(read('# coordsys=LOC,,\n1.5, 2, 3, 12, A1\n1,5 2,5 3,5 12 A2'))).toEqual([
      [1.5, 2, 3],
      [1.5, 2.5, 3.5],
    ]);
    expect(read('dish,east,north,diameter\nA,0,0,34-m BWG').antennas[0].diameterM).toBe(34);
    const utm = '# coordsys=UTM\n# zone=31\n# hemisphere=S\n500000 10000000 0 12 1\n';
    expect(read(utm).site).toMatchObject({
      latitudeDeg: expect.closeTo(0, 9),
      longitudeDeg: expect.closeTo(3, 9),
    });
    expect(refusal(utm.replace('# hemisphere=S', ''))).toMatch(/^zone: /);
    expect(refusal(`# datum=ED50\n${utm}`)).toMatch(/^datum: /);
    expect(refusal(`${utm}500000 12\n`)).toMatch(/^line 5: /);
  });

  test('simms and pyuvsim', () => {
    const simms = read(
      rows(([e, n, u], k) => `${6378137 + u}\t${e}\t${n}\t13.5\tM00${k}\tALT-AZ`),
      { site: ORIGIN },
    );
    expect(simms.antennas[1]).toEqual({ name: 'M001', eastM: 100, northM: 0, upM: 1, diameterM: 13.5 });
    const pyuvsim = read('Name\tNumber\tBeamID\tE\t   N\t  U\n\nTile011\t7\t0\t-79.3\t6.8\t   1.2');
    expect(pyuvsim.antennas).toEqual([{ name: 'Tile011', eastM: -79.3, northM: 6.8, upM: 1.2 }]);
    expect([simms.format, pyuvsim.format]).toEqual(['simms table', 'pyuvsim layout']);
  });

  test('katpoint adds the delay model to the reference', () => {
    const text = rows(
      ([e, n, u], k) =>
        `m00${k}, -0:30:00, 21:26:38.0, 1086.6, 13.5, ${e} ${n} ${u} 212.6 212.6, -0:40:31.1 0, 1.22`,
    );
    expect(positions(read(text))).toEqual(near(ENU));
    expect(read(text).site.latitudeDeg).toBe(-0.5);
    for (const saved of [
      `MeerKAT\n\n${text}`,
      text.replaceAll(', ', ';'),
      text.replaceAll(', ', '\t'),
      text.replace(/[^,\n]+/g, '"$&"'),
    ]) {
      expect(positions(read(saved))).toEqual(near(ENU));
    }
    expect(refusal(text.replace('100 0', '1oo 0'))).toMatch(/^line 2: the delay model/);
  });

  test("OSKAR takes its frame from the file's name, and longitude first", () => {
    const model = (name, text) => readFiles([file('position.txt', '10, 0'), file(name, text)]);
    const local = model('layout.txt', '1, 2 3\t0.1 0.1 0.1\n40,50,6,0.1,0.1,0.1');
    expect(local.antennas[0]).toEqual({ name: 'A0', eastM: 1, northM: 2, upM: 3 });
    expect(local.site).toEqual({ ...ORIGIN, longitudeDeg: 10 });
    expect(positions(model('layout_wgs84.txt', '10.001,0'))).toEqual(near([[111.319, 0, 0]], 2));
    expect(model('layout_ecef.txt', ECEF).frame).toBe('ecef');
    expect(() => model('layout.txt', '1 2\n3')).toThrow('line 2: north is missing');
    expect(() => readFiles([file('position.txt', '10 0')])).toThrow('exactly one of layout.txt');
  });

  test('the DSN table, and picking stations', () => {
    const text = `Table 2. Stations {3}\n Antenna Diameter x (m) y (m) z (m)\n${rows(([e, n, u], k) => ` DSS ${13 + 5 * k}  34-m R & D  +${6378137 + u} ${e} +${n} {1}`)}\n{1} Estimated.`;
    expect(positions(read(text, { site: ORIGIN }))).toEqual(near(ENU));
    const names = (stations) =>
      read(text, { stations }).antennas.map(({ name, diameterM }) => `${name}/${diameterM}`);
    expect(names(['dss-23', 'DSS 13'])).toEqual(['DSS 13/34', 'DSS 23/34']);
    expect(names(['DSS 1*'])).toEqual(['DSS 13/34', 'DSS 18/34']);
    expect(refusal(text, { stations: ['DSS 99'] })).toMatch(
      /^stations: "DSS 99" is not in the file, which has DSS 13/,
    );
    expect(refusal(text.replace(' 100 ', ' '))).toMatch(/^line 4: /);
  });
});
