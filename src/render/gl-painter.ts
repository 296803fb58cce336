import { Vector4, WebGLRenderer } from 'three';
import type { Rect } from './arrange';
import { MapLayer } from './map/map-layer';
import type { MapPicture } from './map/picture';
import { MAP_BACKGROUND } from './palette';
import type { Scene, SlicedFrame } from './scene';
import { labelSurfaces } from './surface-labels';
import { SurfaceLayer } from './surface-layer';

/** Draws all panels on one canvas, since a browser keeps only a few WebGL contexts. */
export class GlPainter {
  private readonly renderer: WebGLRenderer;
  private readonly layers = { map: new MapLayer(), surface: new SurfaceLayer() };

  /** Throws where there is no WebGL2. */
  constructor(readonly canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, alpha: false, antialias: false });
    this.renderer.autoClear = false;
    this.renderer.sortObjects = false;
    // Checking a shader makes the main thread wait until it has compiled.
    this.renderer.debug.checkShaderErrors = import.meta.env.DEV;
  }

  paintMaps(scene: Scene, pictures: readonly MapPicture[], pixelRatio: number): void {
    this.inEachViewport(scene, pixelRatio, (index, filled) =>
      this.layers.map.draw(this.renderer, filled, scene.viewports[index].panel, pictures[index]),
    );
  }

  /** The labels go to the context. */
  paintSurfaces(
    context: CanvasRenderingContext2D,
    scene: Scene,
    sliced: SlicedFrame | undefined,
    pixelRatio: number,
  ): void {
    this.inEachViewport(scene, pixelRatio, (index) =>
      this.layers.surface.draw(this.renderer, scene, sliced, scene.viewports[index]),
    );
    labelSurfaces(context, scene, sliced);
  }

  dispose(): void {
    this.layers.map.dispose();
    this.layers.surface.dispose();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }

  /** `draw` gets the rectangle that it really fills: the plot, rounded to the canvas's pixels. */
  private inEachViewport(
    { size, viewports, palette }: Scene,
    pixelRatio: number,
    draw: (index: number, filled: Rect) => void,
  ): void {
    const { renderer, canvas } = this;
    const [columns, rows] = [size.width, size.height].map((length) => Math.max(1, Math.floor(length * pixelRatio)));
    if (canvas.width !== columns || canvas.height !== rows) renderer.setDrawingBufferSize(columns, rows, 1);
    const [across, up] = [columns / size.width, rows / size.height];
    const inPixels = ({ x, y, width, height }: Rect): Vector4 => {
      const [left, right] = [x, x + width].map((at) => Math.round(at * across));
      const [top, bottom] = [y, y + height].map((at) => Math.round(at * up));
      return new Vector4(left, rows - bottom, right - left, bottom - top);
    };
    // The canvas is opaque, which spares the browser blending it with the page.
    renderer.setScissorTest(false);
    renderer.setClearColor(palette.paper);
    renderer.clear();
    renderer.setScissorTest(true);
    renderer.setClearColor(MAP_BACKGROUND, 1);
    for (const [index, { plot, clip }] of viewports.entries()) {
      const box = inPixels(plot);
      renderer.setViewport(box);
      renderer.setScissor(inPixels(clip));
      draw(index, {
        x: box.x / across,
        y: (rows - box.y - box.height) / up,
        width: box.width / across,
        height: box.height / up,
      });
    }
  }
}
