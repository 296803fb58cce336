import { expect, test } from './app';

const source = (page) => page.getByLabel('The lesson’s Markdown');
const TWO_STEPS = '# T\n\n## One\n\nLink: case=sod\n\n## Two\n\nLink: case=lax\n';

test('a draft outlives a move, a wipe, a reload, a cleared store and TeX that is too large', async ({ app, page }) => {
  await app.openAt('case=sod&nx=50', 0);
  await page.keyboard.press('a');
  await source(page).fill(TWO_STEPS);
  await page.getByRole('combobox', { name: 'Step' }).selectOption('2. Two');
  await app.button('Move this step earlier').click();
  await expect(source(page)).toHaveValue(/Two.*One/s);
  await page.keyboard.press('Control+z');
  await expect(source(page)).toHaveValue(TWO_STEPS);

  await source(page).fill('x');
  await page.reload();
  await app.button('Lessons').click();
  await page.getByRole('button', { name: 'A lesson without a title' }).click();
  await app.button('Restore').first().click();
  await expect(source(page)).toHaveValue(TWO_STEPS);

  await page.evaluate(() => {
    localStorage.clear();
    dispatchEvent(new Event('focus'));
  });
  await expect(page.getByRole('status')).toContainText('store was cleared');
  await app.button('Save it again').click();
  expect(await page.evaluate(() => Object.values(localStorage))).toContain(TWO_STEPS);

  for (const tex of [`${'{'.repeat(5000)}x${'}'.repeat(5000)}`, String.raw`\def\a#1{\a{#1#1}}\a x`]) {
    await source(page).fill(`# T\n## One\nLink: case=sod\n\nLength ${tex.length}: $a^2$ and $${tex}$`);
    const preview = page.frameLocator('iframe').getByRole('complementary', { name: 'Lesson' });
    await expect(preview).toContainText(new RegExp(`Length ${tex.length}.*This TeX is not typeset`));
    await expect(preview.locator('.katex')).toHaveCount(1);
  }
});
