import { isMoving } from '../../playground/state';
import { fill } from '../../render/canvas';
import type { GlPainter } from '../../render/gl-painter';
import { forgetLabelPlaces } from '../../render/line/line-chart';
import { mapJobs } from '../../render/map/map-job';
import type { MapPicture } from '../../render/map/picture';
import { PictureMaker } from '../../render/map/picture-maker';
import { clearedContext } from '../../render/overlay-painter';
import { paintScene, repaintMaps } from '../../render/paint-scene';
import { PALETTES } from '../../render/palette';
import type { Scene, SlicedFrame } from '../../render/scene';
import { playground } from '../state/page';
import { currentFrame, onFrame } from '../state/sliced-frames';

export interface Subject {
  readonly scene: Scene;
  readonly pixelRatio: number;
  /** Where this scene is for three.js: its painter, or that it is still to come. */
  readonly gl?: GlPainter | 'loading';
}

/** Paints when the subject or the slices change, and at no other time. Changes that come while it is busy are painted as one. */
export class BoardPainter {
  private readonly pictures = new PictureMaker();
  private readonly stops: readonly (() => void)[];
  private subject?: Subject;
  /** What the axes on the canvas are of. */
  private painted?: { readonly subject: Subject; readonly context: CanvasRenderingContext2D };
  private glCanvas?: HTMLCanvasElement;
  private contextOptions?: string;
  private isDue = false;
  private isBusy = false;

  /** The holder's data attributes say what is drawn. `onUnderWay` hears of each map but that of a run's very start. */
  constructor(
    private readonly holder: HTMLElement,
    private readonly onUnderWay: () => void,
  ) {
    this.stops = [
      onFrame(() => this.request()),
      playground.subscribe((now, before) => isMoving(before.run) && !isMoving(now.run) && this.request()),
    ];
  }

  show(subject: Subject): void {
    this.subject = subject;
    void this.request();
  }

  dispose(): void {
    for (const stop of this.stops) stop();
    this.subject = undefined;
    this.painted?.context.canvas.remove();
    this.pictures.dispose();
  }

  private async request(): Promise<void> {
    this.isDue = true;
    this.holder.ariaBusy = 'true';
    if (this.isBusy) return;
    this.isBusy = true;
    try {
      while (this.isDue) await this.paintLatest();
    } finally {
      this.isBusy = false;
      this.holder.ariaBusy = 'false';
    }
  }

  private async paintLatest(): Promise<void> {
    // A map waits for its picture instead.
    if (this.subject?.scene.kind !== 'map' || !currentFrame()) await new Promise(requestAnimationFrame);
    this.isDue = false;
    const [{ subject }, sliced] = [this, currentFrame()];
    if (!subject) return;
    const { scene, pixelRatio } = subject;
    if (scene.kind !== 'map' || !sliced) return this.paint(subject, sliced, []);

    const pictures = await this.pictures.make(mapJobs(scene, sliced.frame, pixelRatio), sliced.slices);
    // A scene that has changed meanwhile is still painted, or a drag would show nothing. Its painter must be alive, though.
    if (!pictures || this.subject?.gl !== subject.gl) this.isDue = true;
    else this.paint(subject, sliced, pictures);
    if (sliced.frame.clock > 0 || !isMoving(playground.getState().run)) {
      this.pictures.prepare();
      this.onUnderWay();
    }
  }

  private paint(subject: Subject, sliced: SlicedFrame | undefined, pictures: readonly MapPicture[]): void {
    const { scene, pixelRatio } = subject;
    const { kind } = scene;
    const { run } = playground.getState();
    const gl = subject.gl === 'loading' ? undefined : subject.gl;
    // The last slice stays up until one of the newly chosen quantity arrives.
    if ((!sliced && run.shown && !run.error) || (kind === 'surface' && subject.gl === 'loading')) return;
    this.showGlCanvas(kind === 'map' && !sliced ? undefined : gl?.canvas);
    if (!isMoving(run)) forgetLabelPlaces(scene);
    if (this.painted?.subject === subject && isMoving(run) && kind === 'map')
      repaintMaps(this.painted.context, scene, sliced, pictures, pixelRatio, gl);
    else {
      this.painted = { subject, context: this.blankContext(subject, gl === undefined) };
      paintScene(this.painted.context, scene, sliced, pictures, pixelRatio, gl);
    }
    const renderer = gl ? 'webgl' : (subject.gl ?? '2d');
    Object.assign(this.holder.dataset, { drawn: sliced?.frame.clock ?? '', renderer });
  }

  private blankContext({ scene, pixelRatio, gl }: Subject, isOpaque: boolean): CanvasRenderingContext2D {
    const { size, theme, kind } = scene;
    const options: CanvasRenderingContext2DSettings = {
      // With nothing under it, the browser need not blend it with the page.
      alpha: !isOpaque,
      // Without a graphics card, maps go to the screen without the page being composed again for each.
      desynchronized: kind === 'map' && gl === undefined,
    };
    let canvas = this.painted?.context.canvas;
    if (!canvas || this.contextOptions !== JSON.stringify(options)) {
      canvas?.remove();
      canvas = this.holder.appendChild(document.createElement('canvas'));
      canvas.getContext('2d', options);
      this.contextOptions = JSON.stringify(options);
    }
    const context = clearedContext(canvas, size.width, size.height, pixelRatio);
    if (isOpaque) fill(context, { x: 0, y: 0, ...size }, PALETTES[theme].paper);
    return context;
  }

  /** WebGL's canvas is opaque, and so is hidden while it has nothing to show. */
  private showGlCanvas(canvas: HTMLCanvasElement | undefined): void {
    if (canvas === this.glCanvas) return;
    if (this.glCanvas) this.glCanvas.hidden = true;
    if (canvas) canvas.hidden = false;
    this.glCanvas = canvas;
  }
}
