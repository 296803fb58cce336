import type { Setup } from '../setup/link/read-link';

const MOST_STEPS = 200;

/** A setup, and the text of its lesson if that is not built in. */
export interface Place extends Setup {
  readonly packedLesson?: string;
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
