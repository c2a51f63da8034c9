import { expect, test } from 'vitest';
import { expandSweep } from '#core/study/expand.ts';
import { shownStudy } from '#core/study/shown-study.ts';
import { buildStudyResult } from '#core/study/study-result.ts';
import { gatherWarnings } from '#core/study/warnings.ts';

test("a study stored by release 1.0.0 is shown in today's words", () => {
  const plan = expandSweep({
    scenario: { atmosphere: { model: 'frozen-flow' } },
    vary: [{ parameter: 'atmosphere.strength', values: [3e-8, 2e-7] }],
  });
  const axes = [{ ...plan.axes[0], texts: ['3e−8 m^(-1/3)', '2e−7 m^(-1/3)'] }];
  const stored = buildStudyResult({ ...plan, axes }, [{ id: 'a' }, { id: 'b' }]);
  const shown = shownStudy({
    ...stored,
    warnings: ['First at Strength C 2e−7 m^(-1/3): Take care.', 'Always.'],
  });
  expect(shown.axes).toMatchObject([{ values: [3e-8, 2e-7], texts: ['3×10⁻⁸ m⁻¹⁄³', '2×10⁻⁷ m⁻¹⁄³'] }]);
  expect(shown.warnings).toEqual(['First at Strength C 2×10⁻⁷ m⁻¹⁄³: Take care.', 'Always.']);
});

test('a warning is given once, whatever the multiples of its units', () => {
  const warnings = ['“every 200 samples” moves 5 cm at −3 dB', '“every 2 s” moves 1.2×10⁻⁴ m at 4 dB'];
  expect(gatherWarnings([], [{ at: [], warnings }])).toEqual([warnings[0]]);
});
