import type { CellLine } from '../../fields/cell-line';
import type { Pointer } from '../../lessons/lesson';
import { formatNumber } from '../../setup/advice/describe';
import { panelDetail, panelName } from '../../setup/advice/panel-titles';
import type { Setup } from '../../setup/link/read-link';
import { paintFramed } from '../figure-frame';
import type { Theme } from '../palette';
import { Pen } from './pen';
import { composePicture, paintPicture } from './picture';
import type { Scales } from './scales';

/** A self-contained figure of the close-up: heading, panels and the link that made it. */
export class CloseUpFigure {
  readonly canvas = document.createElement('canvas');
  /** So that a video's scales hold still. */
  private scales?: Scales;

  constructor(
    private readonly setup: Setup,
    private readonly theme: Theme,
    private readonly width: number,
    private readonly link: string,
    private readonly pointers?: readonly Pointer[],
  ) {}

  paint(lines: readonly CellLine[]): void {
    const { setup, theme, width, link } = this;
    const em = width / 76;
    const picture = composePicture(setup, lines, { width, height: 0.48 * width }, em, { scales: this.scales });
    const { size: body, panels } = picture.layout;
    const note = `Close-up, t = ${formatNumber(Math.max(...lines.map((line) => line.time)))}`;
    paintFramed(this.canvas, { problem: setup.experiment.problem, note, link, theme, body }, (context) => {
      paintPicture(context, picture, theme, this.pointers);
      const pen = new Pen(context, em, theme);
      for (const [panel, { title }] of panels.entries()) {
        const [y, room] = [title.y + title.height / 2, title.width - (picture.panels[panel].map?.width ?? 0)];
        const words = panelName(panel, lines[panel].numerics, setup.experiment.panels[panel].title);
        const name = pen.text(words, [title.x, y], { size: 1.25 }) + 0.7 * em;
        const detail = panelDetail(setup.experiment, panel, lines[panel].time);
        pen.text(detail, [title.x + name, y], {
          colour: pen.palette.faint,
          weight: '400',
          fit: room - name - 0.5 * em,
        });
      }
    });
    this.scales = picture.scales;
  }
}
