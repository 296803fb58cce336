/** Meshes a level set by naive surface nets (Gibson 1998). It runs in a worker. */
import { type Volume, wallToWall } from './resample';

/** Positions are shares of the box. */
export interface Surface {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly triangles: Uint32Array;
}

/** The corners of a cube of eight samples are numbered by bits: x, y, z. */
const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7];
const AXES = [0, 1, 2];
const EDGES = CORNERS.flatMap((corner) =>
  AXES.filter((axis) => !(corner & (1 << axis))).map((axis) => ({ corner, axis })),
);

/** Each sample's excess over the level, inside a layer that is far below it. That caps the tubes that the walls cut. */
function enclosedExcess({ cells: [nx, ny, nz], values }: Volume, level: number): Volume {
  const excess = new Float32Array((nx + 2) * (ny + 2) * (nz + 2)).fill(-1e30);
  for (let row = 0; row < ny * nz; row++) {
    const first = 1 + (nx + 2) * (1 + (row % ny) + (ny + 2) * (1 + Math.floor(row / ny)));
    for (let i = 0; i < nx; i++) excess[first + i] = values[row * nx + i] - level;
  }
  return { cells: [nx + 2, ny + 2, nz + 2], values: excess };
}

/** The mean of the points at which the surface cuts a cube's edges. */
function vertexIn(excess: Float32Array, index: number, cornerOffsets: readonly number[]): number[] {
  let [x, y, z, cuts] = [0, 0, 0, 0];
  for (const { corner, axis } of EDGES) {
    const from = excess[index + cornerOffsets[corner]];
    const to = excess[index + cornerOffsets[corner | (1 << axis)]];
    if (from > 0 === to > 0) continue;
    const share = from / (from - to);
    x += axis === 0 ? share : corner & 1;
    y += axis === 1 ? share : (corner >> 1) & 1;
    z += axis === 2 ? share : corner >> 2;
    cuts++;
  }
  return [x / cuts, y / cuts, z / cuts];
}

/** At each vertex, the sum of its triangles' area vectors. The field's own gradient vanishes inside a thin tube. */
function normalsOf(positions: Float32Array, triangles: Uint32Array): Float32Array {
  const normals = new Float32Array(positions.length);
  for (let first = 0; first < triangles.length; first += 3) {
    const a = 3 * triangles[first];
    const b = 3 * triangles[first + 1];
    const c = 3 * triangles[first + 2];
    for (let axis = 0; axis < 3; axis++) {
      const u = (axis + 1) % 3;
      const v = (axis + 2) % 3;
      const area =
        (positions[b + u] - positions[a + u]) * (positions[c + v] - positions[a + v]) -
        (positions[b + v] - positions[a + v]) * (positions[c + u] - positions[a + u]);
      normals[a + axis] += area;
      normals[b + axis] += area;
      normals[c + axis] += area;
    }
  }
  return normals;
}

/** The closed surface around all that lies above a level, in a periodic box. */
export function isoSurface(volume: Volume, level: number): Surface {
  const { cells, values: excess } = enclosedExcess(wallToWall(volume), level);
  const [nx, ny, nz] = cells;
  const strides = [1, nx, nx * ny];
  const cornerOffsets = CORNERS.map((corner) =>
    AXES.reduce((total, axis) => total + ((corner >> axis) & 1) * strides[axis], 0),
  );
  const vertexOfCube = new Uint32Array(excess.length);
  const [points, corners]: number[][] = [[], []];

  const addCube = (i: number, j: number, k: number, index: number): void => {
    const [x, y, z] = vertexIn(excess, index, cornerOffsets);
    vertexOfCube[index] = points.length / 3;
    points.push((i - 1 + x) / (nx - 3), (j - 1 + y) / (ny - 3), (k - 1 + z) / (nz - 3));
    // Each cut edge gets a quad that joins the four cubes around it, and faces outwards.
    const isInside = excess[index] > 0;
    for (const axis of AXES) {
      if (isInside === excess[index + strides[axis]] > 0) continue;
      const across = strides[(axis + (isInside ? 1 : 2)) % 3];
      const other = strides[(axis + (isInside ? 2 : 1)) % 3];
      const opposite = vertexOfCube[index - across - other];
      corners.push(vertexOfCube[index], vertexOfCube[index - across], opposite);
      corners.push(vertexOfCube[index], opposite, vertexOfCube[index - other]);
    }
  };
  /** How many of the four samples on a cube's low side in x are inside. */
  const insideAt = (index: number): number =>
    +(excess[index] > 0) +
    +(excess[index + nx] > 0) +
    +(excess[index + nx * ny] > 0) +
    +(excess[index + nx + nx * ny] > 0);

  for (let k = 0; k < nz - 1; k++)
    for (let j = 0; j < ny - 1; j++)
      for (let i = 0, index = nx * (j + ny * k), low = 0; i < nx - 1; i++, index++) {
        const high = insideAt(index + 1);
        if ((low + high) % 8 > 0) addCube(i, j, k, index);
        low = high;
      }
  const [positions, triangles] = [new Float32Array(points), new Uint32Array(corners)];
  return { positions, normals: normalsOf(positions, triangles), triangles };
}
