import { readLink, type Setup } from '../../setup/link/read-link';
import { viewAfter } from '../../setup/link/view';
import { isSameExperiment, writeLink } from '../../setup/link/write-link';
import type { Navigation } from '../navigation';
import { isLeftOver } from '../state';
import type { Store } from '../store';
import type { RunActions } from './run';

/** Opening something that was made elsewhere. */
export class LinkActions {
  constructor(
    private readonly store: Store,
    private readonly navigation: Navigation,
    private readonly run: RunActions,
  ) {}

  openLink(link: string): void {
    this.navigation.open(link);
  }

  /** Opens a link from the browser's history, but lets the run go on if the link differs in its view alone. */
  followLink(link: string): void {
    const { experiment, view, run } = this.store.state;
    const next = readLink(link);
    const isSameRun =
      !isLeftOver(run) &&
      isSameExperiment(next.experiment, experiment) &&
      next.view.startAt === view.startAt &&
      next.view.paused === view.paused;
    if (isSameRun && next.complaints.length === 0 && next.view.lesson === undefined)
      this.store.set({ view: next.view, complaints: [], lesson: undefined });
    else this.navigation.open(link);
  }

  /** Runs a faulty link, with defaults in place of its faults. */
  acceptLink(): void {
    this.store.set({ complaints: [] });
    this.run.play();
  }

  /** Opens one of the paper's figures. */
  openFigure({ experiment, view }: Setup): void {
    this.navigation.open(writeLink(experiment, viewAfter('step', this.store.state.view, view)));
    this.store.set({ dialog: undefined });
  }

  /** Opens one of the scorecard's trials, beside the scorecard. */
  openTrial({ experiment, view }: Setup): void {
    this.navigation.change(experiment, viewAfter('trial', this.store.state.view, view));
  }
}
