// Reads the close-up's panels.
import { MARGIN } from '../../../src/fields/cell-line';
import { Reconstruction } from '../../../src/render/close-up/reconstruction';
import { CELLS } from '../../../src/render/close-up/specimen';
import { span } from './runs';

/** The bars' value on one side of the face in focus. */
export const faceValue = ({ specimen, plot }, side, kind = 'chosen') =>
  new Reconstruction(specimen, plot.quantity).at(specimen.line.focus, side)[kind];
export const gapOf = (panel) => Math.abs(faceValue(panel, 'left') - faceValue(panel, 'right'));

export const nextDensities = ({ specimen }) => CELLS.map((cell) => specimen.line.next.cells[cell + MARGIN][0]);
/** Into the cell on the right of the face in focus, and out of it. */
export const fluxesOf = ({ specimen: { line } }) => [0, 1].map((k) => line.faces[line.focus + k].flux);

/** These list the waves as the numerics do: two of sound, entropy, and shear. */
export const limitedWaves = ({ specimen }) =>
  specimen.face.waves.map(({ left, right }) => left.limited || right.limited);
export const waveSpans = ({ specimen }) => specimen.face.waves.map(({ stencil }) => span(stencil));
