import { type FieldSet, solidCells } from '../fields/field-set';
import { FLAGS, SHOWN_FLAGS } from '../numerics/flags';
import { cellCount, spacing } from '../solver/grid';
import type { Reals } from '../solver/workspace';

type Values = Reals | Uint8Array;

/** Some readers decode a string in one call, so the pieces are small; a multiple of three, so that they join. */
const BASE64_PIECE = 3 * 8192;

/** vtk.js needs the values after it to stay aligned. */
const HEADER_BYTES = 8;

function vtkType(values: Values): string {
  if (values instanceof Uint8Array) return 'UInt8';
  return values instanceof Float32Array ? 'Float32' : 'Float64';
}

/** VTK's inline binary: the byte count and the bytes, as one base64 text. The file stays well-formed XML. */
function* dataArray(attributes: string, values: Values, tag = 'DataArray'): Generator<string> {
  const bytes = new Uint8Array(HEADER_BYTES + values.byteLength);
  new DataView(bytes.buffer).setBigUint64(0, BigInt(values.byteLength), true);
  bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), HEADER_BYTES);
  yield `<${tag} ${attributes} format="binary">`;
  for (let first = 0; first < bytes.length; first += BASE64_PIECE)
    yield btoa(String.fromCharCode(...bytes.subarray(first, first + BASE64_PIECE)));
  yield `</${tag}>\n`;
}

/** VTK's vectors always have three components. */
function interleave(components: readonly Reals[], count: number): Reals {
  const vectors = components[0] instanceof Float32Array ? new Float32Array(3 * count) : new Float64Array(3 * count);
  for (const [axis, component] of components.entries())
    for (let cell = 0; cell < count; cell++) vectors[3 * cell + axis] = component[cell];
  return vectors;
}

/** A VTK image with the state and the sensor flags as cell data, and the time and the link as field data. */
export function* vtiFile(
  { grid, time, density, velocity, pressure, flags }: FieldSet,
  link: string,
): Generator<string> {
  const perAxis = (value: (axis: number) => unknown, beyond: unknown): string =>
    [0, 1, 2].map((axis) => (axis < grid.cells.length ? value(axis) : beyond)).join(' ');
  const extent = perAxis((axis) => `0 ${grid.cells[axis]}`, '0 0');
  const cellData: [string, Values][] = [
    ['rho', density],
    ['velocity', interleave(velocity, cellCount(grid))],
    ['p', pressure],
    ...SHOWN_FLAGS.map((name): [string, Values] => [name, flags.map((bits) => Number((bits & FLAGS[name]) !== 0))]),
  ];
  const solid = solidCells(flags);
  if (solid) cellData.push(['solid', solid]);

  yield '<?xml version="1.0"?>\n<VTKFile type="ImageData" version="1.0" byte_order="LittleEndian" header_type="UInt64">\n';
  // A comment holds the link as it is, for grep; it may hold anything but a double hyphen.
  yield `<!-- Shockscope: ${link.replace(/--/g, '-%2D')} -->\n`;
  yield `<ImageData WholeExtent="${extent}" Origin="${perAxis((axis) => grid.origin[axis], 0)}" Spacing="${perAxis((axis) => spacing(grid, axis), spacing(grid, 0))}">\n<FieldData>\n`;
  yield* dataArray('type="Float64" Name="TimeValue" NumberOfTuples="1"', Float64Array.of(time));
  yield* dataArray('type="String" Name="link" NumberOfTuples="1"', new TextEncoder().encode(`${link}\0`), 'Array');
  yield `</FieldData>\n<Piece Extent="${extent}">\n<CellData Scalars="rho" Vectors="velocity">\n`;
  for (const [name, values] of cellData) {
    yield* dataArray(
      `type="${vtkType(values)}" Name="${name}" NumberOfComponents="${values.length / cellCount(grid)}"`,
      values,
    );
  }
  yield '</CellData>\n</Piece>\n</ImageData>\n</VTKFile>\n';
}
