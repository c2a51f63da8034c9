/** Markup, a formula, a path, rich-text syntax, a template slot and a control character, all in one name. */
export const HOSTILE = `=1+1 <img src=x onerror="document.title='owned'"> ../{a|b} {c} $& \u0007"`;

export const small = (name: string, more = {}) => ({
  name,
  layout: { kind: 'line', count: 6 },
  atmosphere: { model: 'frozen-flow' },
  samples: 120,
  realizations: 32,
  ...more,
});

/** Far too long to finish during a test. */
export const endless = (name: string) => small(name, { realizations: 10_000_000 });

export async function choose(page, trigger: string, item: string) {
  await page.getByRole('button', { name: trigger, exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

/** For `expect.poll`, on a machine that may be busy. */
export const PATIENT = { timeout: 60_000 };
