import { byFamily, partsOf, reads } from '../../numerics/scheme';
import type { Sensor } from '../../numerics/sensors/sensor';
import { bodySensor } from '../../numerics/walls';
import type { WaveFamily } from '../../numerics/waves';
import type { Discretisation } from '../discretisation';
import type { Flow } from '../flow';
import { type LineShape, lineShape } from './slots';

/** The choices that change a kernel's code. Thresholds and physical constants do not. */
export interface KernelOptions extends LineShape, Omit<Discretisation, 'kernelKey' | 'stages' | 'cfl' | 'parameters'> {
  /** In the order in which their values lie in memory. */
  readonly parameterKeys: readonly string[];
  readonly gravity: boolean;
  readonly bodies: boolean;
  readonly viscosity?: 'constant' | 'sutherland';
  /** The wave family or the sensor whose map the kernel can make, if any. A run starts without. */
  readonly measure?: string;
}

export function kernelOptions(flow: Flow, discretisation: Discretisation, measure?: string): KernelOptions {
  const { scheme, parameters } = discretisation;
  const shape = lineShape(flow.grid);
  // A one-dimensional flow has no shear wave.
  const exists = (family: WaveFamily): boolean => family !== 'shear' || shape.dimension > 1;
  const sensorsOf = (family: WaveFamily): readonly Sensor[] => [
    ...(exists(family) ? scheme.sensors[family] : []),
    ...(flow.bodies && scheme.limiters[family] ? [bodySensor] : []),
  ];
  return {
    ...discretisation,
    ...shape,
    scheme: { ...scheme, sensors: byFamily(sensorsOf), centred: scheme.centred.filter(exists) },
    bodies: flow.bodies !== undefined,
    parameterKeys: Object.keys(parameters),
    measure,
    gravity: Boolean(flow.gravity),
    viscosity: flow.viscosity && (flow.viscosity.sutherlandTemperature ? 'sutherland' : 'constant'),
  };
}

/** What each stage must prepare. It is plain data, so it travels to other threads with the kernel. */
export interface PassPlan {
  readonly lastAxis: number;
  /** Whether every flux pass needs the whole velocity gradient, as viscosity does. Ducros's ratio needs it once. */
  readonly gradientsInEveryPass: boolean;
  readonly ducros: boolean;
  readonly needsGradients: boolean;
  /** Whether the faces themselves read the slopes along the line. */
  readonly needsOwnSlopes: boolean;
}

export function planPasses({ scheme, viscosity, dimension }: KernelOptions): PassPlan {
  const gradientsInEveryPass = viscosity !== undefined || reads(partsOf(scheme), 'velocityGradient');
  const ducros = reads(partsOf(scheme), 'ducros');
  return {
    lastAxis: dimension - 1,
    gradientsInEveryPass,
    ducros,
    needsGradients: gradientsInEveryPass || ducros,
    needsOwnSlopes: gradientsInEveryPass || reads(partsOf(scheme), 'slopes'),
  };
}
