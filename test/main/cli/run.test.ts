import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { simulate } from '#core/engine/simulate.ts';
import { selectRuns } from '#main/library/runs.ts';
import { cli, startCli } from '../../support/cli.ts';
import { lasting, openLibrary, small, until } from '../../support/runs.ts';
import { scratch } from '../../support/scratch.ts';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const asJson = (value) => JSON.parse(JSON.stringify(value));

describe('phaseup run', () => {
  it('saves a run that can be listed, moved to another library and repeated', async () => {
    const { path, write } = scratch();
    const [here, there] = [path('new folder/a.sqlite'), path('b.sqlite')];
    const scenario = small({ name: 'Ka \x1b[2J band' });
    const expected = asJson(simulate(scenario));
    const { status, stdout } = await cli(
      here,
      'run',
      write('s.json', scenario),
      '--out',
      path('r.json'),
      '--workers',
      '1',
    );
    expect(status).toBe(0);
    expect(stdout).toContain(`${expected.combiners[0].steadyState.lossDb.toFixed(3)} dB`);
    expect(stdout).not.toContain('\x1b');
    expect(readJson(path('r.json'))).toEqual(expected);

    await cli(here, 'runs', 'export', '--out', path('all.phaseup'));
    expect((await cli(there, 'runs', 'import', path('all.phaseup'), path('s.json'))).status).toBe(2);
    expect(existsSync(there)).toBe(false);
    await cli(here, '--library', there, 'runs', 'import', path('all.phaseup'), path('all.phaseup'));
    const listed = JSON.parse((await cli(there, 'runs', 'list', '--json')).stdout);
    expect(listed).toMatchObject([{ name: scenario.name, status: 'done' }]);
    const printed = await cli(there, 'runs', 'scenario', listed[0].id.slice(0, 6));
    expect(JSON.parse(printed.stdout)).toEqual(scenario);
  });

  it('writes CSV at full precision, from standard input and with no library', async () => {
    const { path } = scratch();
    const scenario = small({ combiners: [{ kind: 'smi', label: '=1+1, "x"' }] });
    const run = startCli(path('unused.sqlite'), [
      'run',
      '-',
      '--no-save',
      '--workers',
      '1',
      '--out',
      path('r.CSV'),
    ]);
    run.child.stdin.end(JSON.stringify(scenario));
    expect((await run.ended).status).toBe(0);
    const options = { header: true, dynamicTyping: true, skipEmptyLines: true };
    const rows = Papa.parse(readFileSync(path('r.CSV'), 'utf8'), options).data;
    expect(rows.map((row) => row[`'=1+1, "x".mse.p95`])).toEqual(simulate(scenario).combiners[0].mse.p95);
    expect(existsSync(path('unused.sqlite'))).toBe(false);
  });

  it.each([
    [['absent.json'], /absent\.json: cannot be read: there is no such file/],
    [['sweep.json'], /sweep\.json: is a sweep, not a scenario/],
    [['range.json'], /range\.json: signal\.snrDb: must be a number from -80 to 60 dB, not 99/],
    [['s.json', '--out', 'absent/r.json'], /r\.json: cannot be written: there is no folder absent/],
    [['s.json', '--out', 's.json'], /s\.json: cannot be written: this command reads it/],
    [['s.json', '--out', 'r.txt'], /ends in \.json or \.csv/],
    [['file.json', '--out', 'pads.csv'], /pads\.csv: cannot be written: this command reads it/],
    [['s.json', '--shard', '1/2', '--out', 'l.sqlite'], /l\.sqlite: cannot be written: it is the library/],
    [['s.json', '--shard', '1/2', '--out', '-'], /--out: must be a file's name/],
    [['s.json', '--library', ''], /--library.*must be a file's name/],
    [['s.json', '--workers', '0'], /--workers.*from 1 to 1024/],
  ])('exits with 2 on %j, and stores nothing', async (args, message) => {
    const { folder, path, write } = scratch();
    write('s.json', small());
    writeFileSync(path('pads.csv'), 'east,north\n0,0\n50,0\n');
    write('file.json', { ...small(), layout: { kind: 'file', path: 'pads.csv' } });
    write('sweep.json', { scenario: small(), bestIntegration: {} });
    write('range.json', { atmosphere: { model: 'none' }, signal: { snrDb: 99 } });
    const { status, stdout, stderr } = await startCli(path('l.sqlite'), ['run', ...args], { cwd: folder })
      .ended;
    expect([status, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringMatching(message)]]);
    expect(existsSync(path('l.sqlite'))).toBe(false);
  });

  it.skipIf(!existsSync('/dev/full'))('says so when standard output is on a full disk', async () => {
    const via = ['sh', '-c', 'exec "$@" >/dev/full', 'sh'];
    const { status, stderr } = await startCli(scratch().path('l.sqlite'), ['runs', 'list', '--json'], { via })
      .ended;
    expect([status, stderr]).toEqual([1, 'phaseup: standard output cannot be written: the disk is full\n']);
  });

  it.skipIf(process.platform === 'win32')('keeps its work on Ctrl-C, even on two', async () => {
    const library = openLibrary();
    const run = startCli(library.path, ['run', scratch().write('s.json', lasting(100)), '--workers', '1']);
    const { id } = await until(() => selectRuns(library, 'realizations_done > 0')[0]);
    run.child.kill('SIGINT');
    run.child.kill('SIGINT');
    const { status, stderr } = await run.ended;
    expect([status, stderr]).toEqual([130, expect.stringContaining(`phaseup runs resume ${id}`)]);
    expect(selectRuns(library, 'true')).toMatchObject([{ status: 'interrupted' }]);
  });

  it.skipIf(process.platform === 'win32')(
    'still gives its result when the library cannot take it',
    async () => {
      const { path, write } = scratch();
      const library = openLibrary(path('l.sqlite'));
      library.shrink();
      // Room for the CSV file, but not for the run's sums.
      const via = ['sh', '-c', 'ulimit -f 400; exec "$@"', 'sh'];
      const scenario = small({ samples: 500, realizations: 200 });
      const args = ['run', write('s.json', scenario), '--workers', '1', '--out', path('r.csv')];
      const { status, stderr } = await startCli(library.path, args, { via }).ended;
      expect([status, stderr]).toEqual([1, expect.stringMatching(/l\.sqlite .* is full/)]);
      expect(readFileSync(path('r.csv'), 'utf8').split('\n')).toHaveLength(503);
      expect(library.read((db) => db.pragma('integrity_check', { simple: true }))).toBe('ok');
    },
  );
});
