/** The thresholds in a panel's formulas, which sliders and sweeps move without compiling anything. */
import { literalOf } from '../../formula/syntax';
import { thresholdsOf } from '../../numerics/sensors/formula';
import { WAVE_FAMILIES, type WaveFamily } from '../../numerics/waves';
import { parseSensorFormulas, readSensors, type SensorList, writeSensors } from '../link/sensor-list';
import { chosenParts, type Numerics, sensorKey } from './numerics';

/** The sensors that a family has, whether its preset or its own key chose them. */
export const sensorListOf = (numerics: Numerics, family: WaveFamily): SensorList =>
  readSensors(chosenParts(numerics)[sensorKey(family)]);

export const formulaOf = (numerics: Numerics, family: WaveFamily): string => sensorListOf(numerics, family).formula;

/** The families that have the same formula as this one. They are edited, and computed, as one. */
export const familiesSharing = (numerics: Numerics, family: WaveFamily): WaveFamily[] =>
  WAVE_FAMILIES.filter((other) => formulaOf(numerics, other) === formulaOf(numerics, family));

export const thresholdValues = (formula: string): number[] =>
  formula ? thresholdsOf(parseSensorFormulas(formula)).map((node) => literalOf(node) ?? 0) : [];

/** A formula, or a list of sensors, with each threshold replaced where `replacement` gives something. */
export function replaceThresholds(
  formula: string,
  replacement: (index: number) => number | string | undefined,
): string {
  return thresholdsOf(parseSensorFormulas(formula)).reduceRight((text, { from, to }, index) => {
    const value = replacement(index);
    return value === undefined ? text : `${text.slice(0, from)}${value}${text.slice(to)}`;
  }, formula);
}

/** The changes that give these families a formula beside their built-in sensors. An empty one removes it. */
export function withFormula(numerics: Numerics, families: readonly WaveFamily[], formula: string): Partial<Numerics> {
  const listOf = (family: WaveFamily): string => writeSensors({ ...sensorListOf(numerics, family), formula });
  return Object.fromEntries(families.map((family) => [sensorKey(family), listOf(family)]));
}

export interface FormulaThreshold {
  /** The first of the families that share the formula. */
  readonly family: WaveFamily;
  readonly index: number;
  readonly value: number;
}

export const formulaThresholds = (numerics: Numerics): FormulaThreshold[] =>
  WAVE_FAMILIES.filter((family) => familiesSharing(numerics, family)[0] === family).flatMap((family) =>
    thresholdValues(formulaOf(numerics, family)).map((value, index) => ({ family, index, value })),
  );

export function withThreshold(numerics: Numerics, { family, index, value }: FormulaThreshold): Numerics {
  const formula = replaceThresholds(formulaOf(numerics, family), (other) => (other === index ? value : undefined));
  return { ...numerics, ...withFormula(numerics, familiesSharing(numerics, family), formula) };
}

/** A sensor key's value with its thresholds left blank. */
export const withoutThresholds = (list: string): string => replaceThresholds(list, () => '#');
