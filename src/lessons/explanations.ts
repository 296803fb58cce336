/** What “Learn why” says: for each case, what happens in the flow, and then what it asks of a scheme. */
import type { CaseId } from '../cases/registry';

const TUBE =
  'Two gases at different states meet at a point. In general three waves leave it: a shock or a rarefaction to each side, and between them a contact, where the two gases touch.';

export const EXPLANATIONS: Partial<Record<CaseId, readonly string[]>> = {
  'kelvin-helmholtz': [
    'A band of heavy gas moves right through light gas that moves left. Any ripple on the interface grows, and rolls up into vortices.',
    'The density jumps at the interface, but the pressure does not. A shock sensor reads the pressure, so it sees nothing there, and the unlimited formula rings. A contact sensor reads the jump in density that pressure does not explain. It sends just that wave to the limiter, and leaves the velocity alone, so the vortices keep turning.',
  ],
  'richtmyer-meshkov': [
    'A shock crosses a wavy interface between two gases. It meets the slope at an angle, which sets the interface turning, and the wave grows into a mushroom.',
    'Once the shock has gone, only a contact is left. With a shock sensor alone it rings, and in the light gas an undershoot can take the density below zero. Turn the safeguard off to see which schemes survive.',
  ],
  'rayleigh-taylor': [
    'Gravity pulls heavy gas into light gas. A finger of it advances, and shear along its sides rolls up into a cap and smaller vortices.',
    'There is no shock, so a shock sensor leaves the interface unguarded. The less a scheme damps, the more small vortices appear: without viscosity, only the scheme sets their size.',
  ],
  riemann: [
    'Four uniform gases start in the four quadrants, and the waves between them collide. In the usual configuration, four shocks meet and leave slip lines and a jet along the diagonal.',
    'The shocks need the limiter. The slip lines roll up only if it leaves their shear alone, so the number of vortices shows how little a scheme damps.',
  ],
  'double-mach': [
    'A Mach 10 shock runs up a wedge, drawn here with the wedge as the floor. Its reflection stands off the wall on a short shock, the Mach stem, and a slip line trails from where they join.',
    'The shocks are strong enough to break a scheme that limits too little. One that limits too much smooths away the vortices on the slip line and in the jet along the wall.',
  ],
  'shock-bubble': [
    'A shock travels faster inside a bubble of light gas than around it. It crushes the bubble, and rolls it into a pair of vortices.',
    'Shocks and contacts lie side by side here, so the flags show the two sensors sharing the work.',
  ],
  'viscous-tube': [
    'A shock runs down a closed tube, and the gas behind it drags a boundary layer along the floor. The shock reflects from the end, meets that layer, and lifts it into vortices under a forked foot.',
    'Viscosity gives this flow one right answer, which fine grids approach. The height of the main vortex and the density along the floor show how near a scheme comes.',
  ],
  'taylor-green': [
    'A box of smooth vortices stretch one another into ever thinner sheets. The flow is slow and has no viscosity, so its kinetic energy should stay almost constant while its enstrophy, the mean square of the vorticity, grows.',
    'There is nothing here to limit. Energy that is lost is lost by the scheme, and a good sensor stays silent.',
  ],
  'viscous-taylor-green': [
    'A box of smooth vortices stretch, tear and break down into turbulence, which viscosity then wears away.',
    'The enstrophy peaks when the eddies are smallest. A coarse grid or a scheme that damps them gives a lower peak.',
  ],
  contact: [
    'A slab of dense gas drifts at uniform speed and pressure, and should come back unchanged.',
    'Its edges are contacts. A sensor that reads the pressure cannot see them at any threshold, so they ring unless another sensor reads the density.',
  ],
  sod: [
    TUBE,
    'The shock makes density and pressure jump, the contact only the density, and the rarefaction is smooth. Switch the field to pressure to see what a shock sensor sees.',
  ],
  lax: [
    TUBE,
    'Here the contact is strong and follows the shock closely. Ringing from either shows on the narrow plateau between them.',
  ],
  'double-rarefaction': [
    'The two halves of the gas fly apart, and leave almost a vacuum between two rarefactions.',
    'With so little gas left, a small error makes the density or the pressure negative. The safeguard prevents that.',
  ],
  'strong-shock': [
    TUBE,
    'The pressure ratio is so large that the contact nearly keeps up with the shock. The slab between them is a few cells thick, and a scheme that smears never reaches its true density.',
  ],
  toro: [
    TUBE,
    'Each of Toro’s tests aims at one weakness of a scheme, such as near-vacuum, a very strong shock or a slow contact. Choose among them under Setup.',
  ],
  'shock-tube': [
    TUBE,
    'Set the two states under Setup. Equal pressures and velocities leave a contact alone, and gases that collide give two shocks.',
  ],
  blast: [
    'Gas at high pressure by each wall sends a strong shock inwards. The shocks and their reflected rarefactions collide.',
    'A scheme must survive the collision, and still keep the narrow peaks of density between the contacts.',
  ],
  'shu-osher': [
    'A shock runs into a gentle wave of density, and squeezes it into a short, steep one.',
    'The shock needs the limiter, and the short waves behind it need to be left alone. Their height shows how well a scheme tells the two apart.',
  ],
  implosion: [
    'Gas rushes into a corner at low pressure. Shocks echo round the box, and drive a thin jet along the diagonal.',
    'The jet is unstable. If a scheme treats x and y differently, even in round-off, it wanders off the diagonal.',
  ],
  cylinder: [
    'A wind faster than sound cannot be warned of a body ahead, so it is stopped by a bow shock. Behind the body it forms a wake of vortices.',
    'The pressure varies steeply in both, but only the shock needs the limiter. The Ducros sensor tells them apart: gas is squeezed in a shock, and turns in a vortex. The dashed curve is Billig’s fit to wind-tunnel shocks.',
  ],
  wedge: [
    'A supersonic wind meets a wedge, and turns through a straight, slanted shock. If the wedge is too blunt, the shock stands off from its tip.',
    'Theory gives the shock’s angle exactly, and it is drawn as a dashed line. The shock crosses the grid at a slant, which tests a sensor that looks along one axis at a time.',
  ],
  diamond: [
    'The wind turns through a shock at the nose, expands round the shoulder, and is straightened by a second shock at the tail.',
    'The expansion is smooth, so a sensor should leave it alone and fire on the two shocks.',
  ],
  step: [
    'A wind at Mach 3 meets a step in a tunnel. The bow shock echoes between the walls, and forms a short stem at the top.',
    'A slip line leaves the foot of that stem. It rolls up only if the scheme has little dissipation there.',
  ],
  corner: [
    'A shock runs off the end of a ledge and bends round it. The gas behind it cannot follow the corner, so it rolls up into a vortex.',
    'Density and pressure fall very low at the corner, which tests whether a scheme keeps them positive.',
  ],
  sedov: [
    'A great energy is released at a point in cold gas. It sweeps the gas into a thin shell, and leaves almost a vacuum inside.',
    'The shock’s radius is known exactly, and is drawn as a dashed circle. A good scheme keeps the shell round on a square grid.',
  ],
  'shock-vortex': [
    'A vortex drifts through a standing shock. It bends the shock, and the meeting sends out rings of sound.',
    'The shock needs the limiter and the vortex does not, even while they overlap. The sound is weak, so ringing would hide it.',
  ],
  custom: [
    'This flow is given by formulas for its density, velocity and pressure, and by whatever is drawn on it.',
    'Press D to change it. The link holds all of it, so sharing the link shares the flow.',
  ],
  'double-shear': [
    'Two streams slide past each other in two thin layers. Viscosity gives the layers a thickness, so this flow has one true answer: each layer rolls up into one vortex.',
    'Any other vortex is the scheme’s own work. MIG limits the shear wave, and makes several. MIG-S leaves that wave alone, and makes only small ones.',
  ],
  'isentropic-vortex': [
    'Low pressure at the centre of a vortex holds the gas on its circles, and a steady wind carries the whole along.',
    'The exact solution is the same vortex, moved. Any change of shape is the scheme’s error, and no sensor should need to fire.',
  ],
  'density-wave': [
    'A sine wave of density drifts with the gas, at uniform pressure, and should return unchanged.',
    'Lost height is dissipation, and a shift is dispersion. How fast the error falls on finer grids gives the scheme’s order.',
  ],
};

export const GLOSSARY: Record<string, string> = {
  Ringing:
    'False ripples beside a jump. A formula of high order fits a smooth curve through the cells, and at a jump that curve overshoots.',
  Limiter:
    'Holds the curve within bounds set by the cells nearby. That stops ringing, but also wears down real detail.',
  Sensor: 'Decides, at each face between two cells, whether the limiter is needed.',
  Contact: 'A boundary between two gases that moves with them. The density jumps there, and the pressure does not.',
  MIG: 'A scheme that takes its slopes from an implicit gradient, and has a monotonicity-preserving (MP) limiter.',
  'MIG-D': 'MIG that limits only where Ducros’s shock sensor fires.',
  'MIG-S':
    'MIG with a sensor to suit each wave: the contact sensor for the wave that carries contacts, and Ducros’s for the rest.',
  Upwinding:
    'Taking a face’s value from the side that a wave comes from. That damps short waves. A central value, the mean of both sides, damps nothing.',
  'MIG-C':
    'MIG-S with the MP criterion on the wave that carries contacts, and central values for the waves that carry vortices.',
  Safeguard:
    'The last resort. Where density or pressure would turn negative, a face falls back to first order, which treats each cell as uniform.',
};
