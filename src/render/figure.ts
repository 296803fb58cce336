import type { Pointer } from '../lessons/lesson';
import { formatNumber } from '../setup/advice/describe';
import { distanceWords } from '../setup/advice/grid-notes';
import { panelDetail, panelName } from '../setup/advice/panel-titles';
import type { Setup } from '../setup/link/read-link';
import { gridName, hasOwnGrids } from '../setup/model/panel-grids';
import { MARGINS, type Size } from './arrange';
import { clipped, fill, widthOf, write } from './canvas';
import { drawColourBar } from './colour-bar';
import { figureEm, paintFramed } from './figure-frame';
import { GlPainter } from './gl-painter';
import { legendOf } from './legend';
import { Arena } from './map/arena';
import { mapJobs } from './map/map-job';
import { makePictures } from './map/picture';
import { paintScene } from './paint-scene';
import type { Theme } from './palette';
import { composeScene, type Scene, type SlicedFrame, titlesOf } from './scene';

const LEGEND_EMS = 3;

/** Paints a self-contained figure of the board: heading, panels, legend and the link that made it. */
export class Figure {
  readonly canvas = document.createElement('canvas');
  private readonly scene: Scene;
  private readonly surfaces?: GlPainter;
  private arena = new Arena();

  constructor(
    { experiment, view }: Setup,
    theme: Theme,
    width: number,
    private readonly link: string,
    pointers?: readonly Pointer[],
  ) {
    const em = figureEm(width);
    const compose = (size: Size): Scene => ({ ...composeScene(experiment, view, theme, size, em), pointers });
    const { viewports } = compose({ width, height: 0.5 * width });
    const { plot, history: lowest = plot } = viewports[viewports.length - 1];
    const used = lowest.y + lowest.height - viewports[0].plot.y;
    this.scene = compose({ width, height: Math.ceil(used + (MARGINS.top + MARGINS.bottom) * em) + 2 });
    this.surfaces = this.scene.kind === 'surface' ? new GlPainter(document.createElement('canvas')) : undefined;
  }

  paint(sliced: SlicedFrame): void {
    const { em, size, problem, methods, theme } = this.scene;
    const grid = hasOwnGrids({ panels: methods }) ? '' : `${gridName(problem)} cells, `;
    const note = `${grid}t = ${formatNumber(sliced.frame.clock)}`;
    const body = { width: size.width, height: size.height + LEGEND_EMS * em };
    paintFramed(this.canvas, { problem, note, link: this.link, theme, body }, (context) =>
      this.paintBody(context, sliced),
    );
  }

  dispose(): void {
    this.surfaces?.dispose();
  }

  private paintBody(context: CanvasRenderingContext2D, sliced: SlicedFrame): void {
    const { scene } = this;
    this.arena = this.arena.emptied();
    const pictures =
      scene.kind === 'map' ? makePictures(mapJobs(scene, sliced.frame, 1), sliced.slices, this.arena) : [];
    paintScene(context, scene, sliced, pictures, 1, this.surfaces);
    if (scene.compare === 'wipe')
      fill(context, { ...scene.viewports[1].clip, width: 0.15 * scene.em }, scene.palette.paper);
    this.paintTitles(context, sliced);
    context.translate(0, scene.size.height);
    this.paintLegend(context);
    // As on the page, the surfaces lie under all that.
    context.globalCompositeOperation = 'destination-over';
    if (this.surfaces) context.drawImage(this.surfaces.canvas, 0, -scene.size.height);
  }

  private paintTitles(context: CanvasRenderingContext2D, { frame }: SlicedFrame): void {
    const { em, palette, problem, methods } = this.scene;
    for (const { panel, area } of titlesOf(this.scene)) {
      const { numerics, failure, time, distance } = frame.panels[panel];
      const y = area.y + 0.6 * area.height;
      clipped(context, area, () => {
        const name = panelName(panel, numerics, methods[panel].title);
        const experiment = { problem, panels: methods };
        const fromFinest = distance === undefined ? '' : ` · ρ lies ${distanceWords(experiment, distance)}`;
        const detail =
          panelDetail(experiment, panel, time) +
          (failure ? ` · failed at t = ${formatNumber(failure.time)}` : fromFinest);
        // As on the page, a detail that does not fit beside the name goes under it.
        const indent = widthOf(context, name, 1.1 * em, '650') + 0.7 * em;
        const fits = indent + widthOf(context, detail, 0.85 * em) <= area.width;
        write(context, name, area.x, fits ? y : y - 0.85 * em, { size: 1.1 * em, colour: palette.text, weight: '650' });
        write(context, detail, area.x + (fits ? indent : 0), fits ? y : y + 0.25 * em, {
          size: 0.85 * em,
          colour: palette.faint,
        });
      });
    }
  }

  private paintLegend(context: CanvasRenderingContext2D): void {
    const { scene } = this;
    const { em, palette } = scene;
    const { title, bar, thresholds, keys } = legendOf(scene);
    const y = 1.1 * em;
    let x = em + write(context, title, em, y, { size: em, colour: palette.text, weight: '650' });
    if (bar) drawColourBar(context, { x, y: 0.5 * em, width: 22 * em, height: 2.2 * em }, bar, thresholds, scene);
    x += (bar ? 23 : 2) * em;
    for (const { label, colours, shape } of keys) {
      const height = shape === 'line' ? 0.25 * em : 0.8 * em;
      for (const colour of colours) {
        fill(context, { x: x - 1, y: y - height / 2 - 1, width: 0.8 * em + 2, height: height + 2 }, palette.faint);
        fill(context, { x, y: y - height / 2, width: 0.8 * em, height }, shape === 'ring' ? palette.plot : colour);
        x += 1.1 * em;
      }
      x += write(context, label, x, y, { size: 0.9 * em, colour: palette.text }) + 1.3 * em;
    }
  }
}
