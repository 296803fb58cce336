import { FOURTH_DIFFERENCE } from '../test/lessons/passing-formulas';
import { expect, test } from './app';

test('a student meets the goals on a phone and hands in, and the lecturer marks the link', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open('lesson=challenge-contact');
  await expect(page.getByText('1 of 2 goals met')).toBeVisible();
  await page.locator('.cm-content').fill('never');
  await app.button('Try it').click();
  await app.expectKey('entropySensor').toBe('never');
  // Handing in tries what has been typed, and waits while that has a fault.
  await page.locator('.cm-content').fill('rho[0] >');
  await app.button('Hand in').click();
  await page.locator('.cm-content').fill(FOURTH_DIFFERENCE);
  await app.button('Hand in').click();
  await expect(page.getByLabel('Your name')).toBeVisible();
  await expect(page.getByText('Every goal is met')).toBeVisible();
  await app.expectKey('entropySensor').toBe(FOURTH_DIFFERENCE);
  await page.reload();
  await expect(page.getByRole('list', { name: 'Attempts' }).getByRole('listitem')).toHaveCount(3);

  await app.button('Hand in').click();
  await page.getByLabel('Your name').fill('Zoë');
  await page.getByLabel('Your reasoning').fill('<b>Smooth</b> waves pass.');
  await expect(app.button('Copy your link')).toBeInViewport();
  const link = await page.getByLabel('Your link', { exact: true }).inputValue();

  await app.button('For lecturers: mark a class').click();
  await page.getByLabel('The class’s links').fill(`scheme=nothing\n${link}`);
  await app.button('Mark them').click();
  await expect(page.getByText('1 of 2 passed.')).toBeVisible();
  await app.button('Zoë').click();
  await expect(page.getByLabel('The chosen student')).toContainText('<b>Smooth</b> waves pass.');
  await page.getByLabel('Hide names').check();
  await expect(page.locator('body')).not.toContainText('Zoë');
});
