import * as course from '../../src/lessons/linked-lesson';
import { packLesson } from '../../src/lessons/packing';
import { followAddressBar } from '../../src/playground/address-bar';
import { createPlayground } from '../../src/playground/playground';
import { TestMachine } from '../playback/test-machine';

/** A playground with a browser's history around it. */
export class Tab {
  entries = [];
  at = 0;

  constructor(link, { budget, ...host } = {}) {
    this.machine = new TestMachine(budget);
    this.clock = this.machine.clock;
    this.page = createPlayground({
      ...this.machine,
      prefersStillness: () => false,
      loadCourse: async () => course,
      ...host,
    });
    this.entries = [link];
    this.page.openLink(link);
    const bar = {
      push: (next) => this.entries.splice(++this.at, Infinity, next),
      replace: (next) => this.entries.splice(this.at, 1, next),
      onTravel: (listener) => Object.assign(this, { arrive: listener }),
    };
    followAddressBar(this.page, bar, this.clock);
  }

  static async open(link, options) {
    const tab = new Tab(link, options);
    await tab.rest();
    return tab;
  }

  get state() {
    return this.page.getState();
  }

  get address() {
    return this.entries[this.at];
  }

  get time() {
    return this.state.run.shown.clock;
  }

  get digests() {
    return this.state.run.shown.panels.map(({ digest }) => digest);
  }

  key = (name) => new URLSearchParams(this.address.split('#')[0]).get(name);
  rest = () => this.clock.runOut();
  reload = () => Tab.open(this.address);

  /** Does an action, and waits for all that follows from it. */
  async do(action, ...values) {
    this.page[action](...values);
    await this.rest();
  }

  /** Back or Forward. */
  travel(by) {
    if (this.entries[this.at + by] === undefined) return;
    this.at += by;
    this.arrive(this.address);
  }
}

const TUBE = 'nx=16&scheme=first-order';

/** A question with evidence, a step that only shows, and a question about a later moment. */
export const PACKED = packLesson(`# Test

## First

Link: case=sod&${TUBE}&tEnd=0.05

Question: Which?

- [x] This
- [ ] That

Answer: This.

Show: field=pressure

Point: A at 0.5, 0.5: Here

## Second

Link: case=contact&${TUBE}&tEnd=0.05

Words.

## Third

Link: case=lax&${TUBE}&tEnd=0.05&startAt=0.02

Question: What next?

Answer: More.
`);

export const stepLink = (number, keys = '') => `lesson=step-${number}${keys}#text=${PACKED}`;

/** Two steps without a simulation, one of which asks, around a step with one. */
export const SLIDES = `text=${packLesson(`---
shockscope: 2
---
# Slides
## Title {#title}
Welcome.
## Tube {#tube}
Link: case=sod&${TUBE}&tEnd=0.05
## Quiz {#quiz}
Question: Which?
- [x] This
- [ ] That
Answer: This.
`)}`;
