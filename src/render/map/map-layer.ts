import {
  Camera,
  DataTexture,
  LinearFilter,
  Mesh,
  NearestFilter,
  PlaneGeometry,
  RawShaderMaterial,
  Vector4,
  type WebGLRenderer,
} from 'three';
import type { Rect } from '../arrange';
import type { MapPicture } from './picture';

const SHADERS = {
  vertexShader: /* glsl */ `
    attribute vec3 position;
    uniform vec4 window;
    varying vec2 place;
    void main() {
      place = window.xy + window.zw * (0.5 + vec2(0.5, -0.5) * position.xy);
      gl_Position = vec4(position, 1.0);
    }`,
  fragmentShader: /* glsl */ `
    precision highp float;
    uniform sampler2D cells;
    varying vec2 place;
    void main() {
      gl_FragColor = texture2D(cells, place);
    }`,
};

/** Enlarges each panel's coloured cells to its plot. */
export class MapLayer {
  private readonly camera = new Camera();
  private readonly uniforms = { window: { value: new Vector4() }, cells: { value: new DataTexture() } };
  private readonly mesh = new Mesh(
    new PlaneGeometry(2, 2),
    new RawShaderMaterial({ ...SHADERS, uniforms: this.uniforms, depthTest: false }),
  );
  private readonly textures: DataTexture[] = [];

  draw(
    renderer: WebGLRenderer,
    plot: Rect,
    panel: number,
    { width, height, area, pixels, isSmooth }: MapPicture,
  ): void {
    let texture = this.textures[panel];
    if (texture?.image.width !== width || texture.image.height !== height) {
      texture?.dispose();
      texture = this.textures[panel] = new DataTexture(null, width, height);
    }
    texture.image.data = new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.length);
    texture.magFilter = texture.minFilter = isSmooth ? LinearFilter : NearestFilter;
    texture.needsUpdate = true;
    this.uniforms.cells.value = texture;
    this.uniforms.window.value.set(
      (plot.x - area.x) / area.width,
      (plot.y - area.y) / area.height,
      plot.width / area.width,
      plot.height / area.height,
    );
    this.mesh.frustumCulled = false;
    renderer.render(this.mesh, this.camera);
  }

  dispose(): void {
    for (const resource of [this.mesh.geometry, this.mesh.material, ...this.textures]) resource?.dispose();
  }
}
