/**
 * The work of one Runge–Kutta stage on one tile. The axes are taken from the last to x, which also
 * updates the state. If the stage needs velocity gradients, the slopes along all but the last
 * axis are stored beforehand, so that no line is solved twice.
 */
import type { PassPlan } from './kernel/options';
import type { Tile } from './tile';

export function storeSlopes(tile: Tile): void {
  tile.gatherState();
  tile.fillGhostStates();
  tile.routines.solveSlopes(tile.line);
  tile.copy(tile.transfers.scatterSlopes, tile.workspace.layout.slopes[tile.axis]);
}

function prepareSlopes(tile: Tile, plan: PassPlan): void {
  const isFirstPass = tile.axis === plan.lastAxis;
  if (plan.needsGradients && !isFirstPass) {
    if (plan.needsOwnSlopes) tile.gatherSlopes(0);
  } else if (plan.needsGradients || plan.needsOwnSlopes) {
    tile.routines.solveSlopes(tile.line);
    if (plan.gradientsInEveryPass) tile.copy(tile.transfers.scatterSlopes, tile.workspace.layout.slopes[tile.axis]);
  }
  if (plan.needsOwnSlopes) tile.routines.ghostSlopes(tile.line);
  if (plan.gradientsInEveryPass || (plan.ducros && isFirstPass)) tile.gatherCrossSlopes();
}

/** The Ducros ratio has no direction, so the first flux pass computes it for the others. */
function prepareDucros(tile: Tile, plan: PassPlan): void {
  const { compressionShare } = tile.workspace.layout;
  if (tile.axis === plan.lastAxis) {
    tile.routines.compressionShares(tile.line);
    tile.copy(tile.transfers.scatterShare, compressionShare);
  } else {
    tile.copy(tile.transfers.gatherShare, compressionShare);
  }
  tile.routines.ducrosValues(tile.line);
}

/** From the linear face states to the total fluxes, and the flags of each face. */
export function computeFluxes(tile: Tile): void {
  const { routines } = tile;
  routines.senseFaces(tile.line);
  routines.limitFaces(tile.line);
  routines.deriveFaceGas(tile.line);
  routines.inviscidFluxes(tile.line);
  routines.viscousFluxes(tile.line);
  routines.keepFluxesPositive(tile.line);
  if (tile.meetsBody) routines.applyWalls(tile.line);
}

export function fluxPass(tile: Tile, plan: PassPlan): void {
  const { routines, workspace } = tile;
  const { exchange, residuals, faceFlags } = workspace.layout;
  // A single thread has no other core to exchange the state with.
  const usesExchange = workspace.handle.threads > 1;
  tile.gatherState(tile.axis === plan.lastAxis && usesExchange ? exchange : tile.states.source);
  tile.fillGhostStates();
  routines.deriveGas(tile.line);
  tile.gatherBodies();
  prepareSlopes(tile, plan);
  if (plan.ducros) prepareDucros(tile, plan);
  if (plan.gradientsInEveryPass) routines.divergenceAndCurl(tile.line);
  routines.linearStates(tile.line);
  computeFluxes(tile);

  if (tile.axis > 0) {
    routines.residuals(tile.line);
    tile.copy(tile.transfers.scatterResidual, residuals[tile.axis - 1]);
    return;
  }
  const start = tile.addressIn(tile.states.start);
  routines.update(
    tile.line,
    tile.report,
    tile.addressIn(faceFlags),
    start,
    tile.addressIn(residuals[0]),
    tile.addressIn(residuals[1]),
  );
  tile.copy(tile.transfers.scatterState, tile.states.target);
  if (usesExchange) tile.copy(tile.transfers.scatterState, exchange);
}

export function reportStepLimits(tile: Tile): void {
  tile.routines.stepLimits(tile.line, tile.report);
}

/** After a start or a resume: copy the state for the first flux pass, and find its stable step. */
export function takeUpState(tile: Tile): void {
  tile.gatherState();
  tile.copy(tile.transfers.scatterState, tile.workspace.layout.exchange);
  tile.gatherBodies();
  reportStepLimits(tile);
}
