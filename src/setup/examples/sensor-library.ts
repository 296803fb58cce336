/** Formulas to start from. Their thresholds are starting points, not the sources' own, unless a note says so. */
import type { WaveFamily } from '../../numerics/waves';

export interface LibraryEntry {
  readonly label: string;
  readonly formula: string;
  /** The family that it suits best. */
  readonly family: WaveFamily;
  readonly note: string;
}

const contactStrength = (j: number): string =>
  `abs(rho[${j + 1}]-rho[${j}] - 2*(p[${j + 1}]-p[${j}])/(c[0]^2+c[1]^2)) / (rho[${j}]+rho[${j + 1}])`;

function renSmoothness(j: number): string {
  const [ahead, behind] = [j + 1, j].map((k) => `(wave[${k}]-wave[${k - 1}])`);
  return `(abs(2*${ahead}*${behind}) + 1e-6) / (${ahead}^2 + ${behind}^2 + 1e-6)`;
}

export const SENSOR_LIBRARY: readonly LibraryEntry[] = [
  {
    label: 'Jameson’s pressure kink',
    formula: 'abs(p[1]+p[-1]-2*p[0]) / (p[1]+p[-1]+2*p[0]) > 0.01',
    family: 'acoustic',
    note: 'Jameson, Schmidt and Turkel 1981. It is the built-in Jameson sensor.',
  },
  {
    label: 'Ducros’s plain ratio',
    formula: 'div[0]^2 / (div[0]^2 + curl[0]^2 + 1e-30) > 0.65',
    family: 'acoustic',
    note: 'Ducros et al. 1999, without the pressure factor. It fires in any sound wave, however faint.',
  },
  {
    label: 'Dilatation over vorticity',
    formula: '-div[0] / sqrt(div[0]^2 + curl[0]^2 + c[0]^2) > 0.2',
    family: 'acoustic',
    note: 'After the STREAmS solver (Bernardini et al. 2021), with the speed of sound for its reference speed. It fires in compression alone.',
  },
  {
    label: 'Löhner’s second difference',
    formula:
      'abs(rho[1]+rho[-1]-2*rho[0]) / (abs(rho[1]-rho[0]) + abs(rho[0]-rho[-1]) + 0.2*(rho[1]+rho[-1]+2*rho[0])) > 0.02',
    family: 'entropy',
    note: 'Löhner 1987, on the density. The last term keeps ripples from firing it.',
  },
  {
    label: 'Ren’s smoothness of the wave',
    formula: `min(${renSmoothness(0)}, ${renSmoothness(1)}) < 0.5`,
    family: 'entropy',
    note: 'Ren, Liu and Zhang 2003, as a switch in place of their blend. It is 1 on a straight line and 0 at a step.',
  },
  {
    label: 'A jump in density',
    formula: 'abs(rho[1]-rho[0]) / (rho[1]+rho[0]) > 0.02',
    family: 'entropy',
    note: 'The simplest sensor. It sees shocks and contacts alike, and steep smooth waves too.',
  },
  {
    label: 'A jump in tangential velocity',
    formula: 'sqrt((v[1]-v[0])^2 + (w[1]-w[0])^2) / c[0] > 0.2',
    family: 'shear',
    note: 'It sees slip lines, which neither of the paper’s sensors looks for.',
  },
  {
    label: 'The paper’s contact sensor',
    formula: `max(${contactStrength(-1)}, ${contactStrength(0)}) > 0.00505`,
    family: 'entropy',
    note: 'Chamarthi, Hoffmann and Frankel 2023, with the cells’ mean c² for Roe’s. ξ = 0.00505 is where 2ξ/(1 + ξ)² is their 0.01.',
  },
];
