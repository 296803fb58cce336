import { blast } from './blast';
import type { Case } from './case';
import { cellsCase } from './cells';
import { contact } from './contact';
import { corner } from './corner';
import { customCase } from './custom';
import { cylinder } from './cylinder';
import { densityWave } from './density-wave';
import { doubleMach } from './double-mach';
import { doubleShear } from './double-shear';
import { implosion } from './implosion';
import { isentropicVortex } from './isentropic-vortex';
import { kelvinHelmholtz } from './kelvin-helmholtz';
import { rayleighTaylor } from './rayleigh-taylor';
import { richtmyerMeshkov } from './richtmyer-meshkov';
import { riemann } from './riemann';
import { sedov } from './sedov';
import { shockBubble } from './shock-bubble';
import { doubleRarefaction, lax, shockTube, sod, strongShock, toro } from './shock-tubes';
import { shockVortex } from './shock-vortex';
import { shuOsher } from './shu-osher';
import { step } from './step';
import { taylorGreen, viscousTaylorGreen } from './taylor-green';
import { viscousTube } from './viscous-tube';
import { diamond, wedge } from './wedges';

/** Every case by its id in a link, in the gallery's order. */
export const CASES = {
  'kelvin-helmholtz': kelvinHelmholtz,
  'richtmyer-meshkov': richtmyerMeshkov,
  'rayleigh-taylor': rayleighTaylor,
  riemann,
  'double-mach': doubleMach,
  'shock-bubble': shockBubble,
  'viscous-tube': viscousTube,
  'taylor-green': taylorGreen,
  cylinder,
  wedge,
  diamond,
  step,
  corner,
  cells: cellsCase({}),
  contact,
  sod,
  lax,
  'double-rarefaction': doubleRarefaction,
  'strong-shock': strongShock,
  blast,
  'shu-osher': shuOsher,
  toro,
  'shock-tube': shockTube,
  'double-shear': doubleShear,
  implosion,
  sedov,
  'shock-vortex': shockVortex,
  'isentropic-vortex': isentropicVortex,
  'density-wave': densityWave,
  'viscous-taylor-green': viscousTaylorGreen,
  custom: customCase({}),
} satisfies Record<string, Case>;

export type CaseId = keyof typeof CASES;
