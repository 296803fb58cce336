import { caseOf, wholeGrid } from '../cases/problem';
import { MARGINS, type Size } from '../render/arrange';
import { GlPainter } from '../render/gl-painter';
import { freshPen, paintInk } from '../render/ink-painter';
import { panelDetail, panelName } from '../render/labels';
import { drawColourBar, legendOf } from '../render/legend';
import { INKS, type Theme } from '../render/palette';
import { clipped, fill, type Pen, write } from '../render/pen';
import { composeScene, type Scene, type Shot, titlesOf } from '../render/scene';
import { formatNumber } from '../setup/describe';
import type { Setup } from '../setup/read-link';

/** The heading above the stage, and the legend and link below it, in ems. */
const BANDS = { above: 2.4, legend: 3, linkLine: 0.9 };
const LINK_TYPE = 0.6;

/** Paints a self-contained figure of the stage: heading, panels, legend and the link that made it. */
export class Figure {
  readonly canvas = document.createElement('canvas');
  private readonly scene: Scene;
  private readonly maps?: GlPainter;
  private readonly linkLines: readonly string[];

  constructor({ experiment, view }: Setup, theme: Theme, width: number, link: string) {
    const em = width / 84;
    const compose = (size: Size): Scene => composeScene(experiment, view, theme, size, em);
    const plots = compose({ width, height: 0.5 * width }).viewports.map(({ plot, history }) => ({
      top: plot.y,
      bottom: (history ?? plot).y + (history ?? plot).height,
    }));
    const used = Math.max(...plots.map(({ bottom }) => bottom)) - Math.min(...plots.map(({ top }) => top));
    this.scene = compose({ width, height: Math.ceil(used + (MARGINS.top + MARGINS.bottom) * em) + 2 });
    this.maps = this.scene.kind === 'line' ? undefined : new GlPainter(document.createElement('canvas'));
    this.linkLines = link.match(/.{1,210}/g) ?? [];
  }

  paint(shot: Shot): void {
    const { scene } = this;
    const { em, size, problem } = scene;
    const ink = INKS[scene.theme];
    // Video codecs need even sizes.
    const height =
      2 *
      Math.ceil((size.height + (BANDS.above + BANDS.legend + 0.5 + BANDS.linkLine * this.linkLines.length) * em) / 2);
    const pen = freshPen(this.canvas, size.width, height, 1);
    fill(pen, { x: 0, y: 0, width: size.width, height }, ink.paper);
    const heading = write(pen, caseOf(problem).label, em, 1.5 * em, {
      size: 1.25 * em,
      colour: ink.text,
      weight: '650',
    });
    write(
      pen,
      `${wholeGrid(problem).cells.join(' × ')} cells, t = ${formatNumber(shot.frame.clock)}`,
      heading + 2 * em,
      1.5 * em,
      { size: em, colour: ink.faint },
    );

    pen.translate(0, Math.round(BANDS.above * em));
    this.maps?.paint(scene, shot, 1);
    if (this.maps) pen.drawImage(this.maps.canvas, 0, 0);
    paintInk(pen, scene, shot);
    if (scene.compare === 'wipe') fill(pen, { ...scene.viewports[1].clip, width: 0.15 * em }, ink.paper);
    this.paintTitles(pen, shot);
    pen.translate(0, size.height);
    this.paintLegend(pen);
    for (const [row, line] of this.linkLines.entries())
      write(pen, line, em, (BANDS.legend + (row + 0.5) * BANDS.linkLine) * em, {
        size: LINK_TYPE * em,
        colour: ink.faint,
      });
  }

  dispose(): void {
    this.maps?.dispose();
  }

  private paintTitles(pen: Pen, { frame }: Shot): void {
    const { em, theme, problem, methods } = this.scene;
    for (const { panel, area } of titlesOf(this.scene)) {
      const { numerics, failure, time } = frame.panels[panel];
      const y = area.y + 0.6 * area.height;
      clipped(pen, area, () => {
        const name = write(pen, panelName(panel, numerics), area.x, y, {
          size: 1.1 * em,
          colour: INKS[theme].text,
          weight: '650',
        });
        const detail = failure
          ? `Failed at t = ${formatNumber(failure.time)}`
          : panelDetail(problem, methods[panel], time);
        write(pen, detail, area.x + name + 0.7 * em, y, { size: 0.85 * em, colour: INKS[theme].faint });
      });
    }
  }

  private paintLegend(pen: Pen): void {
    const { scene } = this;
    const { em } = scene;
    const ink = INKS[scene.theme];
    const { title, bar, thresholds, keys } = legendOf(scene);
    const y = 1.1 * em;
    let x = em + write(pen, title, em, y, { size: em, colour: ink.text, weight: '650' });
    if (bar) drawColourBar(pen, { x, y: 0.5 * em, width: 22 * em, height: 2.2 * em }, bar, thresholds, scene);
    x += (bar ? 23 : 2) * em;
    for (const { label, colours, shape } of keys) {
      const height = shape === 'line' ? 0.25 * em : 0.8 * em;
      for (const colour of colours) {
        fill(pen, { x: x - 1, y: y - height / 2 - 1, width: 0.8 * em + 2, height: height + 2 }, ink.faint);
        fill(pen, { x, y: y - height / 2, width: 0.8 * em, height }, shape === 'ring' ? ink.plot : colour);
        x += 1.1 * em;
      }
      x += write(pen, label, x, y, { size: 0.9 * em, colour: ink.text }) + 1.3 * em;
    }
  }
}
