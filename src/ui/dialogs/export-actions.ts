import { wholeGrid } from '../../cases/problem';
import { spaceTimeCsv } from '../../export/space-time-csv';
import { sliceRequest } from '../../fields/slice-request';
import type { FieldFormat } from '../../playback/coordinator';
import { type Frame, historyOf } from '../../playback/timeline';
import { linkedTime } from '../../playground/links';
import type { Frames } from '../../playground/state';
import { CloseUpFigure } from '../../render/close-up/figure';
import { lineRequest } from '../../render/close-up/picture';
import { Figure } from '../../render/figure';
import type { Theme } from '../../render/palette';
import { withSource } from '../../render/png';
import { showsCloseUp } from '../../setup/model/close-up';
import { PANEL_LETTERS } from '../../setup/model/limits';
import { panelProblems } from '../../setup/model/panel-grids';
import { download } from '../download';
import { currentAddress } from '../state/address-bar';
import { playground } from '../state/page';
import { referenceFor } from '../state/sliced-frames';

const FIGURE_WIDTH = 2100;
const VIDEO_WIDTH = 1280;

/** The link that opens on a frame. */
const linkTo = (frame: Frame): string => currentAddress({ present: false, paused: true, startAt: linkedTime(frame) });

function figureOf(theme: Theme, width: number, link: string): Figure | CloseUpFigure {
  const setup = playground.getState();
  return new (showsCloseUp(setup) ? CloseUpFigure : Figure)(setup, theme, width, link);
}

async function paint(figure: Figure | CloseUpFigure, frames: Frames, frame: Frame): Promise<void> {
  const { experiment, view } = playground.getState();
  if (figure instanceof CloseUpFigure)
    return figure.paint(await frames.lines(frame, lineRequest({ experiment, view })));
  const samples = playground.getState().run.samples.filter(({ id }) => id <= frame.id);
  const slices = await frames.slices(frame, sliceRequest(experiment.problem, view));
  figure.paint({ frame, samples, slices, reference: referenceFor(frame) });
}

export async function saveFigure(frames: Frames, frame: Frame, theme: Theme): Promise<void> {
  const figure = figureOf(theme, FIGURE_WIDTH, linkTo(frame));
  try {
    await paint(figure, frames, frame);
    const png = await new Promise<Blob | null>((resolve) => figure.canvas.toBlob(resolve));
    if (!png) throw new Error('The browser could not make the picture.');
    download(withSource(png, linkTo(frame)), '.png');
  } finally {
    if (figure instanceof Figure) figure.dispose();
  }
}

export async function saveVideo(
  frames: Frames,
  theme: Theme,
  onProgress: (share: number) => void,
  signal: AbortSignal,
): Promise<void> {
  const { encodeVideo } = await import('../../render/video');
  const link = currentAddress();
  const figure = figureOf(theme, VIDEO_WIDTH, link);
  const paintFrame = (frame: Frame, share: number): Promise<void> => {
    signal.throwIfAborted();
    onProgress(share);
    return paint(figure, frames, frame);
  };
  try {
    const { video, extension } = await encodeVideo({
      canvas: figure.canvas,
      frames: playground.getState().run.kept,
      link,
      paint: paintFrame,
    });
    download(video, extension);
  } finally {
    if (figure instanceof Figure) figure.dispose();
  }
}

const panelSuffix = (frame: Frame, panel: number): string =>
  `-${PANEL_LETTERS[panel]}-${frame.panels[panel].numerics.scheme}`;

export async function saveFields(frames: Frames, frame: Frame, panel: number, format: FieldFormat): Promise<void> {
  download(await frames.file(panel, frame, format, linkTo(frame)), `${panelSuffix(frame, panel)}.${format}`);
}

export async function saveDiagram(frame: Frame, panel: number): Promise<void> {
  const { experiment, run } = playground.getState();
  const csv = spaceTimeCsv(wholeGrid(panelProblems(experiment)[panel]), historyOf(run.samples, panel), linkTo(frame));
  download(new Blob([csv], { type: 'text/csv' }), `${panelSuffix(frame, panel)}-xt.csv`);
}
