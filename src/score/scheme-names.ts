import { defaultNumerics } from '../setup/model/experiment';
import type { Numerics } from '../setup/model/numerics';
import { schemeLabel } from '../setup/model/presets';
import { scorecardLink } from './scorecard';

export const isPreset = (scheme: Numerics): boolean =>
  scorecardLink([scheme]) === scorecardLink([defaultNumerics('contact', scheme.scheme)]);

/** Only a preset itself bears its name. Schemes that differ from it, as the trials see them, are its variants. */
export function schemeNames(schemes: readonly Numerics[]): string[] {
  return schemes.map((own) => {
    if (isPreset(own)) return schemeLabel(own.scheme);
    const siblings = schemes.filter((other) => other.scheme === own.scheme && !isPreset(other));
    const variants = [...new Set(siblings.map((other) => scorecardLink([other])))];
    const number = variants.length > 1 ? ` ${variants.indexOf(scorecardLink([own])) + 1}` : '';
    return `${schemeLabel(own.scheme)} variant${number}`;
  });
}
