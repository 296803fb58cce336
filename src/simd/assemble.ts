import compile from 'watr/compile';
import type { Routine } from './routine';

export const PAGE_BYTES = 65536;
/** Addresses are compared as signed integers, so a memory stays within 2 GiB. */
const MAX_PAGES = 32768;

export type CompiledRoutine = (...parameters: number[]) => void;

/** Schemes share most of their routines, so each distinct text is assembled once. */
const modules = new Map<string, WebAssembly.Module>();

/** Names function 0, so that profilers show it. */
function nameSection(name: string): string {
  const header = [1, name.length + 3, 1, 0, name.length].map((byte) => `\\${byte.toString(16).padStart(2, '0')}`);
  return `(@custom "name" "${header.join('')}${name}")`;
}

export function assemble(routine: Routine, name: string, sharedMemory: boolean): WebAssembly.Module {
  const memory = `(import "solver" "memory" (memory 1 ${MAX_PAGES} ${sharedMemory ? 'shared' : ''}))`;
  const text = `(module ${memory} ${routine.tape.toText()} ${nameSection(name)})`;
  const module = modules.get(text) ?? new WebAssembly.Module(compile(text) as BufferSource);
  modules.set(text, module);
  return module;
}

export function instantiate(module: WebAssembly.Module, memory: WebAssembly.Memory): CompiledRoutine {
  return new WebAssembly.Instance(module, { solver: { memory } }).exports.run as CompiledRoutine;
}
