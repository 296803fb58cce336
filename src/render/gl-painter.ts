import { Vector4, WebGLRenderer } from 'three';
import type { Rect } from './arrange';
import type { CellImage } from './map/cell-colours';
import { MapLayer } from './map/map-layer';
import type { MapSamples } from './map/samples';
import { MAP_BACKGROUND } from './palette';
import type { Scene, SlicedFrame, Viewport } from './scene';
import { labelSurfaces } from './surface-labels';
import { SurfaceLayer } from './surface-layer';

/** Draws all panels on one canvas, since a browser keeps only a few WebGL contexts. */
export class GlPainter {
  /** Whether drawing takes the processor away from the solver. */
  readonly isSoftware: boolean;
  private readonly renderer: WebGLRenderer;
  private readonly layers = { map: new MapLayer(), surface: new SurfaceLayer() };
  private sizeKey = '';
  private isClear = true;

  /** Throws where there is no WebGL2. */
  constructor(readonly canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, alpha: true, antialias: false });
    this.renderer.autoClear = false;
    this.renderer.sortObjects = false;
    // Checking a shader makes the main thread wait until it has compiled.
    this.renderer.debug.checkShaderErrors = import.meta.env.DEV;
    const context = this.renderer.getContext();
    const name = context.getParameter(
      context.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER,
    );
    this.isSoftware = /swiftshader|llvmpipe|software|basic render/i.test(name);
  }

  paintMaps(scene: Scene, maps: readonly MapSamples[], images: readonly CellImage[], pixelRatio: number): void {
    // Software pays for each pixel, and blended cells look the same from two pixels each as from many.
    const { width, height, area } = maps[0].patch;
    const enough = Math.max(0.5, (2 * width) / area.width, (2 * height) / area.height);
    const ratio = this.isSoftware && images[0].isSmooth ? Math.min(pixelRatio, enough) : pixelRatio;
    this.inEachViewport(scene, ratio, (_, index) => this.layers.map.draw(this.renderer, maps[index], images[index]));
  }

  /** The labels go to the context. */
  paintSurfaces(
    context: CanvasRenderingContext2D,
    scene: Scene,
    sliced: SlicedFrame | undefined,
    pixelRatio: number,
  ): void {
    this.inEachViewport(scene, pixelRatio, (viewport) =>
      this.layers.surface.draw(this.renderer, scene, sliced, viewport),
    );
    labelSurfaces(context, scene, sliced);
  }

  clear(): void {
    if (this.isClear) return;
    this.renderer.setScissorTest(false);
    this.renderer.setClearColor(0, 0);
    this.renderer.clear();
    this.isClear = true;
  }

  dispose(): void {
    this.layers.map.dispose();
    this.layers.surface.dispose();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }

  private inEachViewport(
    { size, viewports }: Scene,
    pixelRatio: number,
    draw: (viewport: Viewport, index: number) => void,
  ): void {
    const { renderer } = this;
    const sizeKey = `${[size.width, size.height, pixelRatio]}`;
    if (sizeKey !== this.sizeKey) renderer.setDrawingBufferSize(size.width, size.height, pixelRatio);
    this.sizeKey = sizeKey;
    this.clear();
    this.isClear = false;
    const fromBelow = ({ x, y, width, height }: Rect): Vector4 =>
      new Vector4(x, size.height - y - height, width, height);
    renderer.setScissorTest(true);
    renderer.setClearColor(MAP_BACKGROUND, 1);
    for (const [index, viewport] of viewports.entries()) {
      renderer.setViewport(fromBelow(viewport.plot));
      renderer.setScissor(fromBelow(viewport.clip));
      draw(viewport, index);
    }
  }
}
