/** The paper's claims, each with a measure and the rule that decides it. */

import { formatNumber } from '../../src/setup/advice/describe';
import { type SchemeId, schemeLabel } from '../../src/setup/model/presets';
import type { StudyId } from './plan';
import { asymmetry, last, normalisedAt, type Results, type Summed, steepness } from './results';
import type { StoredRun } from './store';

export interface Finding {
  readonly claim: string;
  readonly measure: string;
  readonly number: string;
  /** Absent where there is nothing to decide by. */
  readonly holds?: boolean;
  readonly study: StudyId;
  readonly schemes?: readonly SchemeId[];
}

interface Evidence {
  readonly name: string;
  of(run: StoredRun): number;
}

const ENSTROPHY: Evidence = { name: 'Final enstrophy', of: (run) => last(run).enstrophy };
const LEAST_DENSITY: Evidence = { name: 'Final least density', of: (run) => last(run).densityMin };
const STEEPNESS: Evidence = { name: 'Steepness', of: steepness };
const SECONDS: Evidence = { name: 'Seconds', of: ({ seconds }) => seconds };
const TIME_REACHED: Evidence = { name: 'Time reached, safeguard off', of: (run) => last(run).time };
const kept = (name: Summed, time: number): Evidence => ({
  name: `${name === 'enstrophy' ? 'Enstrophy' : 'Kinetic energy'} at t = ${time}, over its start`,
  of: (run) => normalisedAt(run, name, time),
});

/** A scheme is said to ring if its least density is this far below that of a scheme that limits everywhere. */
export const RINGING = 0.8;

type Rule = (values: number[], runs: StoredRun[]) => boolean;
const firstIsGreatest: Rule = ([first, ...others]) => others.every((other) => first > other);
const firstIsLeast: Rule = ([first, ...others]) => others.every((other) => first < other);
const firstAloneRings: Rule = ([ducros, both, everywhere]) =>
  ducros < RINGING * everywhere && both >= RINGING * everywhere;
const allFail: Rule = (_, runs) => runs.every(({ failure }) => failure);
const allFinish: Rule = (_, runs) => runs.every(({ failure }) => !failure);

const FOUR: SchemeId[] = ['mig-d', 'mig', 'mig-s', 'teno'];
const led = (leader: SchemeId, among = FOUR): SchemeId[] => [leader, ...among.filter((scheme) => scheme !== leader)];
const LIMITED = led('mig-s', ['mig', 'teno']);
const RINGERS: SchemeId[] = ['mig-d', 'mig-s', 'teno'];
const WENO_RINGERS: SchemeId[] = ['weno-z-d', 'weno-z-s', 'weno-z'];

// biome-ignore format: one claim a line
const CLAIMS: [string, StudyId, SchemeId[], Evidence, Rule][] = [
  ['Riemann: TENO is the most dissipative', 'riemann', led('teno'), ENSTROPHY, firstIsLeast],
  ['Riemann: MIG-D keeps the most vortices', 'riemann', FOUR, ENSTROPHY, firstIsGreatest],
  ['Double Mach: TENO is the most dissipative', 'doubleMach', led('teno'), ENSTROPHY, firstIsLeast],
  ['Double Mach: MIG-D and MIG-S keep more than MIG', 'doubleMach', ['mig', 'mig-d', 'mig-s'], ENSTROPHY, firstIsLeast],
  ['Rayleigh–Taylor: MIG-D rings, MIG-S does not', 'rayleigh', RINGERS, LEAST_DENSITY, firstAloneRings],
  ['Rayleigh–Taylor: MIG-S keeps more small scales than MIG and TENO', 'rayleigh', LIMITED, ENSTROPHY, firstIsGreatest],
  ['Richtmyer–Meshkov: MIG-D rings, MIG-S does not', 'meshkov', RINGERS, LEAST_DENSITY, firstAloneRings],
  ['Richtmyer–Meshkov: MIG-D fails, MIG-S finishes', 'meshkovUnguarded', ['mig-d', 'mig-s'], TIME_REACHED, (_, [migD, migS]) => !!migD.failure && !migS.failure],
  ['Richtmyer–Meshkov: MIG-D loses symmetry', 'meshkov', ['mig-d'], { name: 'Largest difference from the mirror image', of: asymmetry }, ([gap]) => gap > 0],
  ['Richtmyer–Meshkov: MIG-S has a thinner interface than TENO', 'meshkov', ['mig-s', 'teno'], STEEPNESS, firstIsGreatest],
  ['Richtmyer–Meshkov: MIG-S keeps more roll-up than MIG and TENO', 'meshkov', LIMITED, ENSTROPHY, firstIsGreatest],
  ['Kelvin–Helmholtz: MIG-D rings, MIG-S does not', 'helmholtz', RINGERS, LEAST_DENSITY, firstAloneRings],
  ['Kelvin–Helmholtz: MIG-S has a thinner contact than MIG and TENO', 'helmholtz', LIMITED, STEEPNESS, firstIsGreatest],
  ['Shock–bubble: MIG-D fails early', 'bubbleUnguarded', ['mig-d'], TIME_REACHED, allFail],
  ['Shock–bubble: the others finish, with no positivity treatment named', 'bubbleUnguarded', LIMITED, TIME_REACHED, allFinish],
  ['Shock–bubble: MIG-D fails where the others finish', 'bubble', FOUR, { ...TIME_REACHED, name: 'Time reached, safeguard on' }, (_, [migD]) => !!migD.failure],
  ['Shock–bubble: MIG-S keeps more vortices than MIG and TENO', 'bubble', LIMITED, ENSTROPHY, firstIsGreatest],
  ['Viscous tube: TENO and MIG-D fail', 'tubeUnguarded', ['teno', 'mig-d'], TIME_REACHED, allFail],
  ['Viscous tube: MIG and MIG-S finish, with no positivity treatment named', 'tubeUnguarded', ['mig', 'mig-s'], TIME_REACHED, allFinish],
  ['Viscous tube: MIG-S costs about 25 % less than MIG', 'tube', ['mig-s', 'mig'], SECONDS, ([migS, mig]) => Math.abs(migS / mig - 0.75) < 0.1],
  ['Taylor–Green: IG4H keeps the most energy', 'taylorGreen', ['ig4h', 'mig-d', 'mig-s'], kept('kineticEnergy', 10), firstIsGreatest],
  ['Taylor–Green: MIG-D and MIG-S keep more energy than MIG', 'taylorGreen', ['mig', 'mig-d', 'mig-s'], kept('kineticEnergy', 10), firstIsLeast],
  ['Taylor–Green: MIG keeps more energy than TENO', 'taylorGreen', ['mig', 'teno'], kept('kineticEnergy', 5), firstIsGreatest],
  ['Taylor–Green: the same, at the end', 'taylorGreen', ['mig', 'teno'], kept('kineticEnergy', 10), firstIsGreatest],
  ['Taylor–Green: MIG-S keeps more small scales than MIG and TENO', 'taylorGreen', LIMITED, kept('enstrophy', 10), firstIsGreatest],
  ['Appendix, Richtmyer–Meshkov: WENO-Z-D rings, WENO-Z-S does not', 'meshkov', WENO_RINGERS, LEAST_DENSITY, firstAloneRings],
  ['Appendix, Richtmyer–Meshkov: WENO-Z-S keeps more than WENO-Z', 'meshkov', ['weno-z-s', 'weno-z'], ENSTROPHY, firstIsGreatest],
  ['Appendix, Rayleigh–Taylor: WENO-Z-D rings, WENO-Z-S does not', 'rayleigh', WENO_RINGERS, LEAST_DENSITY, firstAloneRings],
  ['Appendix, Rayleigh–Taylor: WENO-Z-S keeps more than WENO-Z', 'rayleigh', ['weno-z-s', 'weno-z'], ENSTROPHY, firstIsGreatest],
];

export const percent = (share: number): string => `${formatNumber(100 * share, 2)} %`;

function noContacts(results: Results, name: string, study: StudyId): Finding {
  const { contact, shock } = last(results.run(study, 'mig-s')).flagged;
  return {
    claim: `${name}: there is no contact`,
    measure: 'Faces flagged by MIG-S',
    number: `contact ${percent(contact)}, shock ${percent(shock)}`,
    holds: contact <= shock,
    study,
    schemes: ['mig-s'],
  };
}

export function paperFindings(results: Results): Finding[] {
  const measured = CLAIMS.map(([claim, study, schemes, measure, rule]): Finding => {
    const runs = schemes.map((scheme) => results.run(study, scheme));
    // A claim is judged on the digits that the table shows, so a tie there is no win.
    const values = runs.map((run) => Number(measure.of(run).toPrecision(3)));
    const number = schemes.map((scheme, k) => `${schemeLabel(scheme)} ${formatNumber(values[k], 3)}`).join(', ');
    return { claim, measure: measure.name, number, holds: rule(values, runs), study, schemes };
  });
  return [
    ...measured,
    noContacts(results, 'Riemann', 'riemann'),
    noContacts(results, 'Double Mach', 'doubleMach'),
    {
      claim: 'Viscous tube: MIG-S is nearer than MIG to Kundu et al.',
      measure: 'Wall density at Re = 2500',
      number: 'Their data is not at hand, and this grid is too coarse',
      study: 'tube',
    },
  ];
}
