import fc from 'fast-check';
import { expect, test } from 'vitest';
import compile from 'watr/compile';
import { encodeModule, OPCODES, SIMD_OPCODES } from '../../src/simd/encode';

const POINTER = { id: 0, type: 'i32' };

/** One statement's module from both encoders. Neither checks types, so the statement need not be valid. */
function bothEncodings(code, shared = false) {
  const statement = { code, inputs: [POINTER], output: { id: 1, type: 'v128' } };
  const text = `(module (import "solver" "memory" (memory 1 32768 ${shared ? 'shared' : ''}))
    (func (export "run") (param i32) (local v128) local.get 0 ${code} local.set 1))`;
  const expected = [...compile(text)];
  // The name section comes last, and the other encoder writes none.
  return [[...encodeModule([POINTER], [statement], 'trial', shared)].slice(0, expected.length), expected];
}

const EXAMPLES = {
  loop: 'loop br_if 0 end',
  if: 'if else end',
  'i32.const': 'i32.const 7',
  'i32.load': 'i32.load offset=12',
  'v128.load': 'v128.load offset=4096',
  'v128.store': 'v128.store offset=16',
  'v128.const': 'v128.const i32x4 -2147483648 1 -1 1065353216',
  'i8x16.shuffle': 'i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 28 29 30 31',
};
const INSIDE_OTHERS = ['else', 'end', 'br_if', 'local.get', 'local.set'];

test.each(Object.keys({ ...OPCODES, ...SIMD_OPCODES }).filter((name) => !INSIDE_OTHERS.includes(name)))(
  '%s has the bytes that a general assembler gives it',
  (name) => {
    const [actual, expected] = bothEncodings(EXAMPLES[name] ?? name);
    expect(actual).toEqual(expected);
  },
);

test('so have all integers and offsets, with either kind of memory', () => {
  fc.assert(
    fc.property(fc.integer(), fc.nat(), fc.boolean(), (value, offset, shared) => {
      const [actual, expected] = bothEncodings(`i32.const ${value} v128.load offset=${offset}`, shared);
      expect(actual).toEqual(expected);
    }),
    { seed: 1, examples: [-65, -64, 63, 64, 127, 128].map((edge) => [edge, Math.abs(edge), true]) },
  );
});

test('an instruction that is not in the tables is named', () => {
  expect(() => bothEncodings('f32x4.ceil')).toThrow('f32x4.ceil');
});
