import {
  BoxGeometry,
  BufferAttribute,
  BufferGeometry,
  EdgesGeometry,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  PerspectiveCamera,
  ShaderMaterial,
  Vector3,
  type WebGLRenderer,
} from 'three';
import type { Surface } from '../fields/iso-surface';
import type { View } from '../setup/link/view';
import type { Scene, SlicedFrame, Viewport } from './scene';

const MIDDLE = new Vector3(0.5, 0.5, 0.5);
const CAMERA_DISTANCE = 4;
const FIELD_OF_VIEW = 25;

/** Lit from the eye, with a cooler and darker tone towards the floor and the back, which gives depth. */
const SURFACE_SHADERS = {
  vertexShader: /* glsl */ `
    varying vec3 facing, tone;
    void main() {
      vec4 seen = modelViewMatrix * vec4(position, 1.0);
      facing = normalize(normalMatrix * normal);
      tone = mix(vec3(0.2, 0.42, 0.85), vec3(0.78, 0.95, 1.0), position.z) * clamp(0.85 + 0.5 * (seen.z + ${CAMERA_DISTANCE}.0), 0.4, 1.1);
      gl_Position = projectionMatrix * seen;
    }`,
  fragmentShader: /* glsl */ `
    varying vec3 facing, tone;
    void main() {
      float light = max(0.0, dot(normalize(facing), normalize(vec3(-0.3, 0.4, 1.0))));
      gl_FragColor = vec4(tone * (0.25 + 0.75 * light) + 0.15 * pow(light, 24.0), 1.0);
    }`,
};

/** The camera that looks at the unit box, with z up. */
export function orbitCamera({ orbit, zoom }: View): PerspectiveCamera {
  const [azimuth, elevation] = [orbit[0], Math.max(-89, Math.min(89, orbit[1]))].map(
    (degrees) => (degrees * Math.PI) / 180,
  );
  const camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, 1, 2 * CAMERA_DISTANCE);
  camera.zoom = zoom;
  camera.up.set(0, 0, 1);
  camera.position.set(
    Math.sin(azimuth) * Math.cos(elevation),
    -Math.cos(azimuth) * Math.cos(elevation),
    Math.sin(elevation),
  );
  camera.position.multiplyScalar(CAMERA_DISTANCE).add(MIDDLE);
  camera.lookAt(MIDDLE);
  camera.updateProjectionMatrix();
  camera.updateMatrixWorld();
  return camera;
}

/** Draws each panel's iso-surface inside its box. */
export class SurfaceLayer {
  private readonly box = new LineSegments(
    new EdgesGeometry(new BoxGeometry().translate(0.5, 0.5, 0.5)),
    new LineBasicMaterial({ color: '#7b88a1' }),
  );
  private readonly mesh = new Mesh(new BufferGeometry(), new ShaderMaterial(SURFACE_SHADERS));
  private readonly group = new Group().add(this.box, this.mesh);
  private readonly uploaded: { surface: Surface; geometry: BufferGeometry }[] = [];

  draw(renderer: WebGLRenderer, scene: Scene, sliced: SlicedFrame | undefined, { panel }: Viewport): void {
    const surface = sliced?.slices[panel].surface;
    this.mesh.visible = surface !== undefined;
    this.mesh.frustumCulled = false;
    if (surface) this.mesh.geometry = this.geometryOf(panel, surface);
    renderer.clear();
    renderer.render(this.group, orbitCamera(scene.view));
  }

  dispose(): void {
    for (const resource of [
      this.box.geometry,
      this.box.material,
      this.mesh.material,
      ...this.uploaded.flatMap(({ geometry }) => geometry),
    ])
      resource.dispose();
  }

  private geometryOf(panel: number, surface: Surface): BufferGeometry {
    if (this.uploaded[panel]?.surface !== surface) {
      this.uploaded[panel]?.geometry.dispose();
      const geometry = new BufferGeometry()
        .setAttribute('position', new BufferAttribute(surface.positions, 3))
        .setAttribute('normal', new BufferAttribute(surface.normals, 3))
        .setIndex(new BufferAttribute(surface.triangles, 1));
      this.uploaded[panel] = { surface, geometry };
    }
    return this.uploaded[panel].geometry;
  }
}
