import { createStore, type StoreApi } from 'zustand/vanilla';
import type { View } from '../setup/link/view';
import { type PlaygroundState, unopened } from './state';

/** An object's public methods, as plain functions. */
export type ActionsOf<Owner> = { readonly [Name in keyof Owner]: Owner[Name] };

/** Holds the state. Subscribers hear of an action once, when it is over, and so never see half of one. */
export class Store {
  /** As the action under way has it. */
  state: PlaygroundState = unopened();
  readonly published: StoreApi<PlaygroundState> = createStore(() => this.state);
  private isActing = false;

  /** `settle` ends every action, and brings about what follows from it. */
  constructor(private readonly settle: (before: PlaygroundState) => void) {}

  set(changes: Partial<PlaygroundState>): void {
    this.state = { ...this.state, ...changes };
  }

  setView(changes: Partial<View>): void {
    this.set({ view: { ...this.state.view, ...changes } });
  }

  act<Result>(action: () => Result): Result {
    if (this.isActing) return action();
    this.isActing = true;
    try {
      const result = action();
      this.settle(this.published.getState());
      return result;
    } finally {
      this.isActing = false;
      this.published.setState(this.state, true);
    }
  }

  /** Makes each method of an object an action, which can be passed around as a plain function. */
  actionsOf<Owner extends object>(owner: Owner): ActionsOf<Owner> {
    const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(owner)).filter((name) => name !== 'constructor');
    const actionOf =
      (name: string) =>
      (...values: unknown[]): unknown =>
        this.act(() => Reflect.apply(Reflect.get(owner, name) as () => unknown, owner, values));
    return Object.fromEntries(methods.map((name) => [name, actionOf(name)])) as ActionsOf<Owner>;
  }
}
