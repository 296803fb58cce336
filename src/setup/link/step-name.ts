import { BadValue, type Codec, integer, tuple } from './codecs';

export const STEP_NAME = /^[a-z][a-z\d-]{0,59}$/;
const NUMBERS = tuple(['lesson', 'step'], integer(1, 99));

/** The value of `lesson`. */
export const stepName: Codec<string> = {
  allowed: `a step’s name, or ${NUMBERS.allowed}`,
  read(text) {
    if (!/^[a-z]/i.test(text)) return NUMBERS.write(NUMBERS.read(text));
    if (!STEP_NAME.test(text.toLowerCase())) throw new BadValue('is not a step’s name');
    return text.toLowerCase();
  },
  write: (name) => name,
};
