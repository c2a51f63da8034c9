import { expect, test } from 'vitest';
import { expandStudy, runStudy, simulate, summarizeStudy } from '#core/index.ts';

const scenario = {
  atmosphere: { model: 'none' },
  layout: { kind: 'line', count: 3 },
  samples: 20,
  realizations: 4,
};
const sweep = { scenario, vary: [{ parameter: 'signal.snrDb', values: [-10, 0] }] };

test('a study run in one call is its scenarios run one by one', () => {
  const expansion = expandStudy(sweep);
  const study = runStudy(sweep);
  expect(study).toEqual(
    summarizeStudy(
      expansion,
      expansion.scenarios.map((each) => simulate(each)),
    ),
  );
  const { steadyState } = simulate({ ...scenario, signal: { snrDb: 0 } }).combiners[0];
  expect(study.rows.find(({ at }) => at[0] === 1)).toMatchObject({ runId: '1', ...steadyState });
});

test('a missing result leaves its rows empty, and a wrong count is refused', () => {
  const expansion = expandStudy(sweep);
  const { rows } = summarizeStudy(expansion, [undefined, simulate(expansion.scenarios[1])]);
  expect(rows[0]).toMatchObject({ runId: null, lossDb: null });
  expect(rows.at(-1).lossDb).toBeLessThan(0);
  expect(() => summarizeStudy(expansion, [])).toThrow('the study has 2 runs, but 0 results were given');
});
