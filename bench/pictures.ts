/** Has the built page render the gallery's thumbnails, the manual's screenshots, and the README's animation. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { dimensionOf } from '../src/cases/problem';
import type { CaseId } from '../src/cases/registry';
import type { Rect } from '../src/render/arrange';
import { OPENING_LINK, OWN_FLOW_LINK } from '../src/setup/examples/opening';
import { CASE_IDS } from '../src/setup/link/keys';
import { animatedWebp } from './animated-webp';
import { LAPTOP, servePage } from './served-page';

const THUMBNAIL = { width: 384, height: 216 };

/** The moment and the view that show a case best. Others are shown whole, at their end. */
const THUMBNAIL_VIEWS: Partial<Record<CaseId, string>> = {
  cells: 'layers=cells,curves,limiter',
  'kelvin-helmholtz': 'tEnd=0.5&zoom=2&centre=0.5:0.77',
  'richtmyer-meshkov': 'tEnd=6&sensor=none',
  'rayleigh-taylor': 'nx=32&scheme=teno,mig-d,mig-s&sensor=none',
  riemann: 'zoom=1.8&centre=0.36:0.34&sensor=none&contours=on',
  'double-mach': 'zoom=1.8&centre=0.72:0&sensor=none&contours=on',
  'shock-bubble': 'sensor=none&field=schlieren',
  'viscous-tube': 'nx=256&zoom=1.8&centre=0.75:0&sensor=none&contours=on',
  'taylor-green': 'tEnd=5&solid=surface&zoom=1.1',
  'viscous-taylor-green': 'tEnd=4&solid=surface&q=0.3&orbit=20:65&zoom=1.3',
  'double-shear': 'scheme=mig,mig-s&field=vorticity&sensor=none',
  implosion: 'zoom=1.3&centre=0:0.3&sensor=none&contours=on',
  'isentropic-vortex': 'tEnd=0.1&contours=on&levels=10',
  cylinder: 'sensor=none',
  wedge: 'sensor=none',
  diamond: 'sensor=none',
  step: 'sensor=none&known=off',
  corner: 'sensor=none&field=schlieren',
  sedov: 'sensor=none',
  'shock-vortex': 'sensor=none&contours=on',
  custom: `${OWN_FLOW_LINK.replace('case=custom&', '')}&sensor=none`,
  'density-wave': 'tEnd=0.1&sensor=none',
  'shock-tube': 'uL=1&uR=-1&rhoR=0.5&pR=1',
};

/** Where a wide domain is cropped, from the left. */
const CROP_POSITIONS: Partial<Record<CaseId, number>> = { step: 0, 'richtmyer-meshkov': 0.15, 'double-mach': 0.85 };

const SCREENSHOTS: Record<string, string> = {
  'close-up': 'case=cells&scheme=mig-d,mig-s&theme=light',
  lesson: 'case=contact&scheme=mig-d,mig-s&lesson=own-sensor&startAt=1&present=on',
};

const ANIMATION = {
  width: 860,
  frames: 24,
  from: 0.2,
  to: 0.7,
  milliseconds: 130,
  pause: 1500,
  quality: 0.55,
};

function save(path: string, image: Buffer): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, image);
  console.log(path);
}

const wanted = process.argv.slice(2);
const isWanted = (name: string): boolean => wanted.length === 0 || wanted.includes(name);
const served = await servePage();

for (const id of CASE_IDS.filter(isWanted)) {
  const isLine = dimensionOf({ case: id }) === 1 && id !== 'custom' && id !== 'cells';
  const page = await served.show(
    `case=${id}&startAt=${id === 'cells' ? 0 : 10000}&dock=none&hide=hint&ringing=off&${THUMBNAIL_VIEWS[id] ?? ''}`,
    isLine ? { width: 520, height: 600 } : id === 'cells' ? { width: 640, height: 520 } : { width: 1000, height: 900 },
  );
  const [first, last] = (await Promise.all(
    [0, -1].map((index) =>
      page
        .locator(id === 'cells' ? '.close-up canvas' : '[data-panel]')
        .nth(index)
        .boundingBox(),
    ),
  )) as Rect[];
  const plot = { ...first, width: last.x + last.width - first.x };
  const width = Math.min(plot.width, (plot.height * THUMBNAIL.width) / THUMBNAIL.height);
  const height = (width * THUMBNAIL.height) / THUMBNAIL.width;
  const middle = {
    x: plot.x + (plot.width - width) * (CROP_POSITIONS[id] ?? 0.5),
    y: plot.y + (plot.height - height) / 2,
    width,
    height,
  };
  save(
    `public/thumbnails/${id}.webp`,
    await served.toWebp(await page.screenshot({ clip: isLine ? plot : middle }), THUMBNAIL),
  );
  await page.close();
}

for (const [name, query] of Object.entries(SCREENSHOTS).filter(([name]) => isWanted(name))) {
  const size = { width: 1440, height: 840 };
  const page = await served.show(query, size);
  save(`docs/images/${name}.webp`, await served.toWebp(await page.screenshot(), size));
  await page.close();
}

if (isWanted('side-by-side')) {
  const { frames: count, from, to, milliseconds, pause, quality, width } = ANIMATION;
  const page = await served.show(`${OPENING_LINK}&startAt=${to}`, LAPTOP);
  const clip = (await page.locator('.board-and-legend').boundingBox()) as Rect;
  const size = { width, height: Math.round((width * clip.height) / clip.width) };
  const frames = [];
  for (let frame = 0; frame < count; frame++) {
    await page.getByLabel('Timeline').fill(`${Number((from + ((to - from) * frame) / (count - 1)).toFixed(3))}`);
    await page.waitForFunction(() => {
      const clock = document.querySelector<HTMLInputElement>('[aria-label=Timeline]')?.valueAsNumber;
      return (
        Math.abs(Number(document.querySelector<HTMLElement>('[data-drawn]')?.dataset.drawn) - Number(clock)) < 1e-9
      );
    });
    await page.getByLabel('Timeline').blur();
    const still = await served.toWebp(await page.screenshot({ clip }), size, quality);
    frames.push({ still, milliseconds: frame === count - 1 ? pause : milliseconds });
  }
  save('docs/images/side-by-side.webp', animatedWebp(frames, size));
}
await served.close();
