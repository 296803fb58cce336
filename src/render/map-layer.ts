import {
  Camera,
  DataTexture,
  FloatType,
  GLSL3,
  Mesh,
  PlaneGeometry,
  RawShaderMaterial,
  RedFormat,
  RedIntegerFormat,
  Vector2,
  Vector4,
  type WebGLRenderer,
} from 'three';
import type { Slice } from '../fields/slice';
import { thresholdShown } from '../setup/shown-sensors';
import { MAP_FRAGMENT_SHADER, MAP_VERTEX_SHADER, type MapOptions } from './map-shader';
import { type ColourMapId, colourTable, TABLE_SIZE } from './palette';
import { contourCount, type Scene, type SlicedFrame, showsFlags, spansOf, type Viewport } from './scene';

/** From this size on, in ems, magnified cells are drawn one by one. */
const LARGE_CELL = 0.75;

/** Stands in before the first slice, so that the shader compiles while the workers start. */
const BLANK: Slice = { field: new Float32Array(1), flags: new Uint8Array(1), measure: new Float32Array(1) };

/** Draws fields and sensor maps. */
export class MapLayer {
  private readonly camera = new Camera();
  private readonly mesh = new Mesh(new PlaneGeometry(2, 2));
  private readonly materials = new Map<string, RawShaderMaterial>();
  private readonly textures = new Map<string, DataTexture>();
  private readonly uniforms: Record<string, { value: unknown }> = {};

  draw(renderer: WebGLRenderer, scene: Scene, sliced: SlicedFrame | undefined, { panel, minus, plot }: Viewport): void {
    const { view, field, measure, window, plane } = scene;
    const [nx, ny] = sliced ? plane.grid.cells : [1, 1];
    const sliceOf = (owner: number): Slice => sliced?.slices[owner] ?? BLANK;
    const pixelRatio = renderer.getPixelRatio();
    const [across, up] = spansOf(window);
    const cellSize = new Vector2(plot.width / (across * nx), plot.height / (up * ny));
    const threshold = thresholdShown(view, sliced?.frame.panels[panel].numerics ?? scene.methods[panel].numerics);
    const texture = (owner: number, name: keyof Omit<Slice, 'surface'>): DataTexture =>
      this.dataTexture(`${name}${owner}`, sliceOf(owner)[name] as Float32Array, nx, ny);

    this.setUniforms({
      window: new Vector4(window[0][0] * nx, window[1][0] * ny, window[0][1] * nx, window[1][1] * ny),
      field: texture(panel, 'field'),
      subtracted: texture(minus ?? panel, 'field'),
      flags: texture(panel, 'flags'),
      measure: texture(panel, measure ? 'measure' : 'field'),
      fieldColours: this.colourTexture(field.map),
      measureColours: this.colourTexture((measure ?? field).map),
      fieldRange: new Vector2(field.low, field.high),
      measureRange: new Vector2(measure?.low, measure?.high),
      cellPixels: cellSize.clone().multiplyScalar(pixelRatio),
      contours: contourCount(scene.problem, view),
      threshold: Math.log10(Math.max(threshold ?? 0, 1e-30)),
      lineWidth: Math.max(1, 0.1 * scene.em * pixelRatio),
    });
    const hasField = view.field !== 'none' || minus !== undefined;
    this.mesh.material = this.material({
      FIELD: hasField,
      DIFFERENCE: minus !== undefined,
      OUTSIDE: hasField && !measure && field.marksOutside === true,
      CONTOURS: view.contours,
      FLAGS: showsFlags(scene),
      READING: measure !== undefined && threshold !== undefined,
      CHANGE: measure !== undefined && threshold === undefined,
      CELLS: Math.min(across, up) < 1 && Math.min(cellSize.x, cellSize.y) >= LARGE_CELL * scene.em,
    });
    this.mesh.frustumCulled = false;
    renderer.render(this.mesh, this.camera);
  }

  dispose(): void {
    for (const resource of [this.mesh.geometry, ...this.materials.values(), ...this.textures.values()])
      resource.dispose();
  }

  private setUniforms(values: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(values)) {
      this.uniforms[name] ??= { value };
      this.uniforms[name].value = value;
    }
  }

  private material(options: MapOptions): RawShaderMaterial {
    const defines = Object.fromEntries(Object.entries(options).map(([name, isOn]) => [name, Number(isOn)]));
    const key = Object.values(defines).join('');
    const shaders = { vertexShader: MAP_VERTEX_SHADER, fragmentShader: MAP_FRAGMENT_SHADER, glslVersion: GLSL3 };
    const material =
      this.materials.get(key) ??
      new RawShaderMaterial({ ...shaders, defines, uniforms: this.uniforms, depthTest: false });
    this.materials.set(key, material);
    return material;
  }

  private dataTexture(key: string, data: Float32Array | Uint8Array, width: number, height: number): DataTexture {
    let texture = this.textures.get(key);
    if (texture?.image.width !== width || texture.image.height !== height) {
      texture?.dispose();
      texture =
        data instanceof Float32Array
          ? new DataTexture(null, width, height, RedFormat, FloatType)
          : new DataTexture(null, width, height, RedIntegerFormat);
      this.textures.set(key, texture);
    }
    if (texture.image.data !== data) {
      texture.image.data = data;
      texture.needsUpdate = true;
    }
    return texture;
  }

  private colourTexture(id: ColourMapId): DataTexture {
    const known = this.textures.get(id);
    if (known) return known;
    const texture = new DataTexture(colourTable(id), TABLE_SIZE, 1);
    texture.needsUpdate = true;
    this.textures.set(id, texture);
    return texture;
  }
}
