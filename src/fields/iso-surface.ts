/** Meshes a level set by naive surface nets (Gibson 1998). It runs in a worker. */

export interface Volume {
  readonly cells: readonly number[];
  /** x fastest. */
  readonly values: Float32Array;
}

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

/** The mean of the points at which the surface cuts the cube's edges, and the direction in which values fall. */
function vertexIn(excess: Float32Array): { offset: number[]; normal: number[] } {
  const [offset, normal] = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  let cuts = 0;
  for (const { corner, axis } of EDGES) {
    const [from, to] = [excess[corner], excess[corner | (1 << axis)]];
    normal[axis] += from - to;
    if (from > 0 === to > 0) continue;
    cuts++;
    for (const direction of AXES)
      offset[direction] += direction === axis ? from / (from - to) : (corner >> direction) & 1;
  }
  return { offset: offset.map((total) => total / cuts), normal };
}

export function isoSurface({ cells, values }: Volume, level: number): Surface {
  const [nx, ny, nz] = cells;
  const strides = [1, nx, nx * ny];
  const cornerOffsets = CORNERS.map((corner) =>
    AXES.reduce((total, axis) => total + ((corner >> axis) & 1) * strides[axis], 0),
  );
  const vertexOfCube = new Uint32Array(values.length);
  const excess = new Float32Array(CORNERS.length);
  const [positions, normals, triangles]: number[][] = [[], [], []];

  const addCube = (cube: readonly number[], index: number): void => {
    const { offset, normal } = vertexIn(excess);
    vertexOfCube[index] = positions.length / 3;
    positions.push(...AXES.map((axis) => (cube[axis] + 0.5 + offset[axis]) / cells[axis]));
    normals.push(...normal);
    // Each cut edge gets a quad that joins the four cubes around it.
    for (const axis of AXES) {
      const [across, other] = [(axis + 1) % 3, (axis + 2) % 3];
      if (excess[0] > 0 === excess[1 << axis] > 0 || cube[across] === 0 || cube[other] === 0) continue;
      const [a, b, c, d] = [0, strides[across], strides[across] + strides[other], strides[other]].map(
        (back) => vertexOfCube[index - back],
      );
      triangles.push(a, b, c, a, c, d);
    }
  };

  for (let k = 0; k < nz - 1; k++) {
    for (let j = 0; j < ny - 1; j++) {
      for (let i = 0, index = nx * (j + ny * k); i < nx - 1; i++, index++) {
        let above = 0;
        for (let corner = 0; corner < 8; corner++) {
          excess[corner] = values[index + cornerOffsets[corner]] - level;
          if (excess[corner] > 0) above++;
        }
        if (above > 0 && above < 8) addCube([i, j, k], index);
      }
    }
  }
  return {
    positions: Float32Array.from(positions),
    normals: Float32Array.from(normals),
    triangles: Uint32Array.from(triangles),
  };
}
