/**
 * Writes a tape as a WebAssembly module, in the binary format of the core specification, chapter 5.
 * A general assembler took a third of the processor time before the page's first frame. The tests hold this against one.
 */
import type { Local, Statement, ValueType } from './tape';

/** Addresses are compared as signed integers, so a memory stays within 2 GiB. */
const MAX_PAGES = 32768;

const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTIONS = { custom: 0, type: 1, import: 2, function: 3, export: 7, code: 10 } as const;
const TYPES: Record<ValueType | 'function' | 'empty', number> = { i32: 0x7f, v128: 0x7b, function: 0x60, empty: 0x40 };
const KINDS = { function: 0, memory: 2 } as const;
const LIMITS = { bounded: 1, shared: 3 } as const;
const SIMD_PREFIX = 0xfd;
/** Integers lie on multiples of 2² bytes, and vectors on multiples of 2⁴. */
const ALIGNMENTS = { 'i32.load': 2, 'v128.load': 4, 'v128.store': 4 } as const;

// biome-ignore format: a table
export const OPCODES: Record<string, number> = {
  loop: 0x03, if: 0x04, else: 0x05, end: 0x0b, br_if: 0x0d, select: 0x1b, 'local.get': 0x20, 'local.set': 0x21,
  'i32.load': 0x28, 'i32.const': 0x41, 'i32.lt_s': 0x48, 'i32.gt_s': 0x4a, 'i32.add': 0x6a, 'i32.sub': 0x6b,
  'i32.mul': 0x6c, 'i32.shr_s': 0x75,
};

// biome-ignore format: a table
export const SIMD_OPCODES: Record<string, number> = {
  'v128.load': 0x00, 'v128.store': 0x0b, 'v128.const': 0x0c, 'i8x16.shuffle': 0x0d, 'i32x4.bitmask': 0xa4, 'i32x4.shl': 0xab,
  'v128.not': 0x4d, 'v128.and': 0x4e, 'v128.andnot': 0x4f, 'v128.or': 0x50, 'v128.xor': 0x51, 'v128.bitselect': 0x52,
  'f32x4.lt': 0x43, 'f32x4.gt': 0x44, 'f32x4.le': 0x45, 'f32x4.ge': 0x46, 'f32x4.pmin': 0xea, 'f32x4.pmax': 0xeb,
  'f32x4.sqrt': 0xe3, 'f32x4.add': 0xe4, 'f32x4.sub': 0xe5, 'f32x4.mul': 0xe6, 'f32x4.div': 0xe7,
  'f64x2.lt': 0x49, 'f64x2.gt': 0x4a, 'f64x2.le': 0x4b, 'f64x2.ge': 0x4c, 'f64x2.pmin': 0xf6, 'f64x2.pmax': 0xf7,
  'f64x2.sqrt': 0xef, 'f64x2.add': 0xf0, 'f64x2.sub': 0xf1, 'f64x2.mul': 0xf2, 'f64x2.div': 0xf3,
};

// Integers are in LEB128: seven bits to a byte, lowest first, with the top bit set on all but the last.
const unsigned = (value: number): number[] => (value < 128 ? [value] : [(value % 128) | 128, ...unsigned(value >>> 7)]);
const signed = (value: number): number[] =>
  value >= -64 && value < 64 ? [value & 127] : [(value & 127) | 128, ...signed(value >> 7)];

const sized = (bytes: readonly number[]): number[] => unsigned(bytes.length).concat(bytes);
const list = (items: readonly (readonly number[])[]): number[] => unsigned(items.length).concat(...items);
const nameOf = (text: string): number[] => sized([...new TextEncoder().encode(text)]);
const section = (id: keyof typeof SECTIONS, content: readonly number[]): number[] =>
  [SECTIONS[id] as number].concat(sized(content));

/** The bytes that follow an opcode. It takes the words that they stand for from the front of `words`. */
function immediates(name: string, words: string[]): number[] {
  const take = (count: number): number[] => words.splice(0, count).map((word) => Number(word.replace('offset=', '')));
  switch (name) {
    case 'if':
    case 'loop':
      return [TYPES.empty];
    case 'br_if':
      return unsigned(take(1)[0]);
    case 'i32.const':
      return signed(take(1)[0]);
    case 'i32.load':
    case 'v128.load':
    case 'v128.store':
      return [ALIGNMENTS[name], ...unsigned(take(1)[0])];
    case 'v128.const':
      // The first word is the shape, which is always i32x4.
      return [...new Uint8Array(Int32Array.from(take(5).slice(1)).buffer)];
    case 'i8x16.shuffle':
      return take(16);
    default:
      return [];
  }
}

function encodeText(code: string): number[] {
  const words = code.split(' ').filter(Boolean);
  const bytes: number[] = [];
  for (let name = words.shift(); name; name = words.shift()) {
    if (name in SIMD_OPCODES) bytes.push(SIMD_PREFIX, ...unsigned(SIMD_OPCODES[name]));
    else if (name in OPCODES) bytes.push(OPCODES[name]);
    else throw new Error(`The instruction ${name} has no opcode here.`);
    bytes.push(...immediates(name, words));
  }
  return bytes;
}

/** A kernel has thousands of statements, and few distinct texts. */
const encodedTexts = new Map<string, number[]>();

function encodeBody(parameters: readonly Local[], statements: readonly Statement[]): number[] {
  const indices = new Map(parameters.map((local, index) => [local, unsigned(index)]));
  const declarations: number[][] = [];
  const bytes: number[] = [];
  for (const { code, inputs, output } of statements) {
    for (const input of inputs) bytes.push(OPCODES['local.get'], ...(indices.get(input) as number[]));
    if (!encodedTexts.has(code)) encodedTexts.set(code, encodeText(code));
    bytes.push(...(encodedTexts.get(code) as number[]));
    if (!output) continue;
    if (!indices.has(output)) {
      indices.set(output, unsigned(indices.size));
      declarations.push([1, TYPES[output.type]]);
    }
    bytes.push(OPCODES['local.set'], ...(indices.get(output) as number[]));
  }
  return list(declarations).concat(bytes, OPCODES.end);
}

/** The module imports `solver.memory`, and exports its one function as `run`. Profilers show that under `name`. */
export function encodeModule(
  parameters: readonly Local[],
  statements: readonly Statement[],
  name: string,
  sharedMemory: boolean,
): Uint8Array<ArrayBuffer> {
  const limits = [sharedMemory ? LIMITS.shared : LIMITS.bounded, 1, ...unsigned(MAX_PAGES)];
  const functionNames = [1, ...sized(list([[0, ...nameOf(name)]]))];
  return Uint8Array.from(
    HEADER.concat(
      section('type', list([[TYPES.function, ...list(parameters.map(({ type }) => [TYPES[type]])), ...list([])]])),
      section('import', list([[...nameOf('solver'), ...nameOf('memory'), KINDS.memory, ...limits]])),
      section('function', list([[0]])),
      section('export', list([[...nameOf('run'), KINDS.function, 0]])),
      section('code', list([sized(encodeBody(parameters, statements))])),
      section('custom', [...nameOf('name'), ...functionNames]),
    ),
  );
}
