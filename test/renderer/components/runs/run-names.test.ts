import { expect, test } from 'vitest';
import { parseScenario } from '#core/planning/parse.ts';
import { settingsOf } from '#main/library/summarize.ts';
import { nameForLaunch, originalName } from '#renderer/components/runs/run-names.ts';

const windy = (windSpeedMps, name = 'Site') =>
  parseScenario({ name, atmosphere: { model: 'frozen-flow', windSpeedMps } });
const stored = (scenario) => ({ name: scenario.name, parameters: settingsOf(scenario) });
const runs = [stored(windy(20, 'Site · wind speed 20 m/s')), stored(windy(10))];

test('a name that is taken gains what differs, and a repeat gains a number', () => {
  expect(nameForLaunch(windy(30, 'Other'), runs)).toBe('Other');
  expect(nameForLaunch(windy(30), runs)).toBe('Site · wind speed 30 m/s');
  expect(nameForLaunch(windy(20), runs)).toBe('Site · wind speed 20 m/s (2)');
  expect(nameForLaunch(windy(10), runs)).toBe('Site (2)');
});

test('the longest name still has room for what differs', () => {
  const name = 'x'.repeat(200);
  const longer = nameForLaunch(windy(30, name), [stored(windy(10, name))]);
  expect(windy(30, longer).name).toMatch(/x · wind speed 30 m\/s$/);
});

test('a clone of a clone starts from the first name', () => {
  expect(originalName('Site · wind speed 20 m/s (2)', runs)).toBe('Site');
  expect(originalName('Site (2)', runs)).toBe('Site');
  expect(originalName('Madrid · winter', runs)).toBe('Madrid · winter');
});
