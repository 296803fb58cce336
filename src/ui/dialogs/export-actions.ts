import { wholeGrid } from '../../cases/problem';
import { spaceTimeCsv } from '../../export/space-time-csv';
import { sliceRequest } from '../../fields/slice-request';
import type { FieldFormat } from '../../playback/coordinator';
import type { Run } from '../../playback/run';
import { type Frame, historyOf } from '../../playback/timeline';
import { Figure } from '../../render/figure';
import type { Theme } from '../../render/palette';
import { withSource } from '../../render/png';
import { PANEL_LETTERS } from '../../setup/model/limits';
import { download } from '../download';
import { currentLink } from '../state/address-bar';
import { linkedTime, useRun } from '../state/run-store';
import { useSetup } from '../state/setup-store';
import { referenceFor } from '../state/sliced-frames';

const FIGURE_WIDTH = 2100;
const VIDEO_WIDTH = 1280;

/** The link that opens on a frame. */
const linkTo = (frame: Frame): string => currentLink({ present: false, paused: true, startAt: linkedTime(frame) });

async function paint(figure: Figure, run: Run, frame: Frame): Promise<void> {
  const { experiment, view } = useSetup.getState();
  const samples = useRun.getState().samples.filter(({ id }) => id <= frame.id);
  const slices = await run.slices(frame, sliceRequest(experiment.problem, view));
  figure.paint({ frame, samples, slices, reference: referenceFor(frame) });
}

export async function saveFigure(run: Run, frame: Frame, theme: Theme): Promise<void> {
  const figure = new Figure(useSetup.getState(), theme, FIGURE_WIDTH, linkTo(frame));
  try {
    await paint(figure, run, frame);
    const png = await new Promise<Blob | null>((resolve) => figure.canvas.toBlob(resolve));
    if (!png) throw new Error('The browser could not make the picture.');
    download(withSource(png, linkTo(frame)), '.png');
  } finally {
    figure.dispose();
  }
}

export async function saveVideo(
  run: Run,
  theme: Theme,
  onProgress: (share: number) => void,
  signal: AbortSignal,
): Promise<void> {
  const { encodeVideo } = await import('../../render/video');
  const link = currentLink();
  const figure = new Figure(useSetup.getState(), theme, VIDEO_WIDTH, link);
  const paintFrame = (frame: Frame, share: number): Promise<void> => {
    signal.throwIfAborted();
    onProgress(share);
    return paint(figure, run, frame);
  };
  try {
    const { video, extension } = await encodeVideo({
      canvas: figure.canvas,
      frames: useRun.getState().kept,
      link,
      paint: paintFrame,
    });
    download(video, extension);
  } finally {
    figure.dispose();
  }
}

const panelSuffix = (frame: Frame, panel: number): string =>
  `-${PANEL_LETTERS[panel]}-${frame.panels[panel].numerics.scheme}`;

export async function saveFields(run: Run, frame: Frame, panel: number, format: FieldFormat): Promise<void> {
  download(await run.file(panel, frame, format, linkTo(frame)), `${panelSuffix(frame, panel)}.${format}`);
}

export async function saveDiagram(run: Run, frame: Frame, panel: number): Promise<void> {
  const history = historyOf(useRun.getState().samples, panel);
  const csv = spaceTimeCsv(wholeGrid(run.experiment.problem), history, linkTo(frame));
  download(new Blob([csv], { type: 'text/csv' }), `${panelSuffix(frame, panel)}-xt.csv`);
}
