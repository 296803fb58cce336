import { encodeModule } from './encode';
import type { Routine } from './routine';

export const PAGE_BYTES = 65536;

export type CompiledRoutine = (...parameters: number[]) => void;

/** Schemes share most of their routines, so each distinct one is compiled once. The key is its bytes, as text. */
const modules = new Map<string, WebAssembly.Module>();
const BYTES_AS_TEXT = new TextDecoder('latin1');

export function assemble({ tape }: Routine, name: string, sharedMemory: boolean): WebAssembly.Module {
  const statements = tape.liveStatements();
  // A call that leaves parameters out is slow, so those after the last one in use are dropped.
  const lastUsed = tape.parameters.findLastIndex((local) => statements.some(({ inputs }) => inputs.includes(local)));
  const bytes = encodeModule(tape.parameters.slice(0, lastUsed + 1), statements, name, sharedMemory);
  const key = BYTES_AS_TEXT.decode(bytes);
  const module = modules.get(key) ?? new WebAssembly.Module(bytes);
  modules.set(key, module);
  return module;
}

export function instantiate(module: WebAssembly.Module, memory: WebAssembly.Memory): CompiledRoutine {
  return new WebAssembly.Instance(module, { solver: { memory } }).exports.run as CompiledRoutine;
}
