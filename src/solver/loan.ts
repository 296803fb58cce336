import { PAGE_BYTES } from '../simd/assemble';
import type { Kernel } from './kernel/kernel';

const MOST_KERNELS = 24;
const MOST_SPARES = 10;

/** Both have the latest last. */
const kernels = new Map<string, Kernel>();
let spares: WebAssembly.Memory[] = [];

/** Lends simulations on this thread what earlier ones have finished with. Browsers are slow to compile, and to free a memory. */
export class Loan {
  private readonly memories: WebAssembly.Memory[] = [];

  /** Full of zeros. */
  memory(pages: number): WebAssembly.Memory {
    const spare = spares.find(({ buffer }) => buffer.byteLength === pages * PAGE_BYTES);
    spares = spares.filter((other) => other !== spare);
    if (spare) new Uint8Array(spare.buffer).fill(0);
    const memory = spare ?? new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.memories.push(memory);
    return memory;
  }

  kernel(key: string, compile: () => Kernel): Kernel {
    const kernel = kernels.get(key) ?? compile();
    kernels.delete(key);
    kernels.set(key, kernel);
    if (kernels.size > MOST_KERNELS) kernels.delete(kernels.keys().next().value as string);
    return kernel;
  }

  /** The simulations must not be used again. */
  giveBack(): void {
    spares = [...spares, ...this.memories.splice(0)].slice(-MOST_SPARES);
  }
}
