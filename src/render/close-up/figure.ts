import { caseOf } from '../../cases/problem';
import type { CellLine } from '../../fields/cell-line';
import type { Pointer } from '../../lessons/lesson';
import { formatNumber } from '../../setup/advice/describe';
import { panelDetail, panelName } from '../../setup/advice/panel-titles';
import type { Setup } from '../../setup/link/read-link';
import { fill } from '../canvas';
import { clearedContext } from '../overlay-painter';
import { PALETTES, type Theme } from '../palette';
import { Pen } from './pen';
import { composePicture, paintPicture } from './picture';
import type { Scales } from './scales';

/** In ems. */
const BANDS = { heading: 2.2, linkLine: 0.9 };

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
    const { setup, theme, width } = this;
    const [em, palette] = [width / 76, PALETTES[theme]];
    const picture = composePicture(setup, lines, { width, height: 0.48 * width }, em, { scales: this.scales });
    const { size, panels } = picture.layout;
    const linkLines = this.link.match(/.{1,190}/g) ?? [];
    // Video codecs need even sizes.
    const height = 2 * Math.ceil((size.height + (BANDS.heading + BANDS.linkLine * linkLines.length + 0.3) * em) / 2);
    const context = clearedContext(this.canvas, width, height, 1);
    const pen = new Pen(context, em, theme);
    const quiet = { colour: palette.faint, weight: '400' };
    fill(context, { x: 0, y: 0, width, height }, palette.paper);
    const heading = pen.text(caseOf(setup.experiment.problem).label, [em, 1.4 * em], { size: 1.25 });
    const time = Math.max(...lines.map((line) => line.time));
    pen.text(`Close-up, t = ${formatNumber(time)}`, [heading + 2 * em, 1.4 * em], quiet);

    context.translate(0, Math.round(BANDS.heading * em));
    paintPicture(context, picture, theme, this.pointers);
    for (const [panel, { title }] of panels.entries()) {
      const [y, room] = [title.y + title.height / 2, title.width - (picture.panels[panel].map?.width ?? 0)];
      const name = pen.text(panelName(panel, lines[panel].numerics), [title.x, y], { size: 1.25 }) + 0.7 * em;
      const detail = panelDetail(setup.experiment, panel, lines[panel].time);
      pen.text(detail, [title.x + name, y], { ...quiet, fit: room - name - 0.5 * em });
    }
    for (const [row, line] of linkLines.entries())
      pen.text(line, [em, size.height + (row + 0.5) * BANDS.linkLine * em], {
        ...quiet,
        size: 0.6,
        fit: width - 2 * em,
      });
    this.scales = picture.scales;
  }
}
