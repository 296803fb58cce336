import { WebGLRenderer } from 'three';
import type { Rect } from './arrange';
import { MapLayer } from './map-layer';
import { MAP_BACKGROUND } from './palette';
import type { Scene, SlicedFrame } from './scene';
import { SurfaceLayer } from './surface-layer';

/** Draws all panels on one canvas, since a browser keeps only a few WebGL contexts. */
export class GlPainter {
  /** Whether drawing takes the processor away from the solver. */
  readonly isSoftware: boolean;
  private readonly renderer: WebGLRenderer;
  private readonly layers = { map: new MapLayer(), surface: new SurfaceLayer() };
  private sizeKey = '';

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

  paint(scene: Scene, sliced: SlicedFrame | undefined, pixelRatio: number): void {
    const { renderer } = this;
    const { width, height } = scene.size;
    const sizeKey = `${[width, height, pixelRatio]}`;
    if (sizeKey !== this.sizeKey) renderer.setDrawingBufferSize(width, height, pixelRatio);
    this.sizeKey = sizeKey;
    renderer.setScissorTest(false);
    renderer.setClearColor(0, 0);
    renderer.clear();
    if (scene.kind === 'line') return;

    const fromBelow = (rect: Rect): [number, number, number, number] => [
      rect.x,
      height - rect.y - rect.height,
      rect.width,
      rect.height,
    ];
    renderer.setScissorTest(true);
    renderer.setClearColor(MAP_BACKGROUND, 1);
    for (const viewport of scene.viewports) {
      renderer.setViewport(...fromBelow(viewport.plot));
      // Without a slice, one pixel is drawn and then cleared.
      renderer.setScissor(...fromBelow(sliced ? viewport.clip : { ...viewport.clip, width: 1, height: 1 }));
      this.layers[scene.kind].draw(renderer, scene, sliced, viewport);
      if (sliced) continue;
      renderer.setScissor(...fromBelow(viewport.clip));
      renderer.clear();
    }
  }

  dispose(): void {
    this.layers.map.dispose();
    this.layers.surface.dispose();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }
}
