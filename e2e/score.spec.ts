import { readFileSync } from 'node:fs';
import { shockscope } from '../test/cli/command';
import { expect, test } from './app';

const BUILT_IN = JSON.parse(readFileSync('src/score/built-in-scores.json', 'utf8'));

test('the scorecard fills in with the command’s numbers, and a click opens a trial beside it', async ({
  app,
  page,
}) => {
  await app.open('case=sod&scheme=mig-d,mig-s&dock=scheme&paused=on');
  await app.button('Score the schemes').click();
  const cells = page.locator('[data-trial=laxOvershoot] button');
  await expect(cells.last()).toHaveClass('best');
  for (const id of ['sodError', 'laxError'])
    await expect(page.locator(`[data-trial=${id}] button`).last()).toHaveAttribute(
      'data-score',
      `${BUILT_IN['mig-s'][id]}`,
    );
  await app.button('Stop').click();
  await expect(page.getByRole('figure', { name: 'Ringing against dissipation' })).toContainText('WENO-JS');

  await cells.first().click();
  await app.expectKey('case').toBe('lax');
  await expect(cells.last()).toHaveText(/^1\.6\s%$/);
  await expect(app.button('Go on')).toBeVisible();
});

test('a sweep of the grid shows the order, saves what the command prints, and opens a point', async ({ app, page }) => {
  await app.open('case=density-wave&nx=32&tEnd=0.05&scheme=ig4h&precision=f64&cfl=0.1&dock=setup&paused=on');
  await app.button('Sweep a setting').click();
  await app.choose('Vary', 'Cells along x');
  await expect(page.getByRole('figure', { name: 'Sweep' })).toContainText('A · IG4H: order 4.0');
  await app.expectKey('vary').toBe('nx:8:32:5:log');

  const [saved] = await Promise.all([page.waitForEvent('download'), app.button('Save as CSV').click()]);
  const rows = readFileSync(await saved.path(), 'utf8')
    .trim()
    .split('\n')
    .slice(1);
  const { panels } = await shockscope('sweep', page.url());
  expect(rows.map((row) => Number(row.split(',')[3]))).toEqual(panels.map(({ error }) => error));

  await page.getByRole('button', { name: /nx = 16:/ }).click();
  await app.expectKey('nx').toBe('16');
});

test('the true answer stands beside the panels, and gives the command’s error for each', async ({ app, page }) => {
  const link = 'case=double-shear&nx=24&cfl=0.6&scheme=muscl,mig-s';
  await app.openAt(link, 1);
  await app.button('See the true answer').click();
  const { panels } = await shockscope('sweep', link, '--vary', 'nx:16:24:2', '--measure', 'error');
  const errors = panels.slice(2).map(({ error }) => `${Number(error.toPrecision(2))}`);
  await expect(page.locator('.answer-errors td')).toHaveText(errors);
  await expect(page.getByText(/on 384 × 384 cells/)).toBeVisible();

  // A handout prints the same errors, whatever field it pictures, under the step's names for the panels.
  const text = `---\nshockscope: 2\n---\n# T\n## S\nLink: ${link}&field=vorticity&dock=answer\nPanel: B: Ours`;
  await app.button('Lessons').click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 't.md', mimeType: 'text/markdown', buffer: Buffer.from(text) });
  await app.button('Handout').click();
  await expect(page.locator('.handout .answer-errors td')).toHaveText(errors);
  await expect(page.locator('.handout .answer-errors th')).toHaveText(['A · MUSCL', 'B · Ours']);
});
