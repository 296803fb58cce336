import type { Preview } from '../../fields/preview';
import type { Lesson } from '../../lessons/lesson';
import type { Overlay } from '../../tables/overlay';
import type { Runs } from '../runs';
import { type DialogId, overlayKey } from '../state';
import type { Store } from '../store';

/** Changes that last only for this visit. */
export class VisitActions {
  constructor(
    private readonly store: Store,
    private readonly runs: Runs,
  ) {}

  openDialog(dialog: Exclude<DialogId, 'handout'>): void {
    this.store.set({ dialog });
  }

  /** The handout's pictures need the cores, so the run pauses. */
  openHandout(handout: Lesson): void {
    this.runs.current?.pause();
    this.store.set({ dialog: 'handout', handout });
  }

  closeDialog(): void {
    this.store.set({ dialog: undefined });
  }

  reportMishap(title: string, advice: string): void {
    this.store.set({ mishap: { title, advice } });
  }

  dismissMishap(): void {
    this.store.set({ mishap: undefined });
  }

  /** Darkens the screen, or brings it back. The class misses nothing meanwhile. */
  toggleBlank(): void {
    const { blank, run } = this.store.state;
    const wasPlaying = run.phase === 'playing';
    this.store.set({ blank: blank ? undefined : { wasPlaying } });
    if (!blank && wasPlaying) this.runs.current?.pause();
    if (blank?.wasPlaying && run.phase !== 'ended') this.runs.current?.play();
  }

  setSwitchesMidRun(switchesMidRun: boolean): void {
    this.store.set({ switchesMidRun });
  }

  previewSensor(preview: Preview | undefined): void {
    this.store.set({ preview });
  }

  /** Lays a user's table over a chart of the case on show. */
  setOverlay(chart: string, overlay: Overlay): void {
    const { overlays, experiment } = this.store.state;
    this.store.set({ overlays: { ...overlays, [overlayKey(experiment.problem.case, chart)]: overlay } });
  }
}
