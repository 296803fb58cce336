import type { Setup } from '../setup/link/read-link';

const MOST_STEPS = 200;

/** A setup, and its lesson's fragment if that is not of the course. */
export interface Place extends Setup {
  readonly fragment?: string;
  readonly hasSimulation: boolean;
}

/** The places that undo and redo lead to, the nearest last. */
export class UndoHistory {
  private readonly places = { undo: [] as Place[], redo: [] as Place[] };

  leave(place: Place): void {
    this.places.undo = [...this.places.undo, place].slice(-MOST_STEPS);
    this.places.redo = [];
  }

  /** Returns the place to go to, if there is one. */
  travel(direction: 'undo' | 'redo', from: Place): Place | undefined {
    const target = this.places[direction].pop();
    if (target) this.places[direction === 'undo' ? 'redo' : 'undo'].push(from);
    return target;
  }
}
