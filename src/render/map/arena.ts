interface ArrayType<Made> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): Made;
  new (buffer: ArrayBuffer, offset: number, length: number): Made;
}

/** Room for pictures to grow from one frame to the next. */
const HEADROOM = 1.25;
const ALIGNMENT = 8;

/** Its pages have been touched, which is the slow part of getting memory. */
export const bufferFor = (bytes: number): ArrayBuffer => new Uint8Array(Math.ceil(HEADROOM * bytes)).fill(0).buffer;

/** Hands out a frame's arrays from one buffer, which the next frame uses again. What does not fit is allocated as usual. */
export class Arena {
  constructor(
    readonly buffer = new ArrayBuffer(0),
    /** The bytes that have been asked for, whether they fitted or not. */
    public used = 0,
  ) {}

  /** An array of zeros. */
  take<Made>(Type: ArrayType<Made>, length: number): Made {
    const [start, bytes] = [this.used, length * Type.BYTES_PER_ELEMENT];
    this.used += ALIGNMENT * Math.ceil(bytes / ALIGNMENT);
    if (this.used > this.buffer.byteLength) return new Type(length);
    new Uint8Array(this.buffer, start, bytes).fill(0);
    return new Type(this.buffer, start, length);
  }

  copy<Made extends Float32Array | Uint8Array>(Type: ArrayType<Made>, values: ArrayLike<number>): Made {
    const copy = this.take(Type, values.length);
    copy.set(values);
    return copy;
  }

  /** Whether it has room for so many bytes, and not much more. */
  suits(bytes: number): boolean {
    return bytes <= this.buffer.byteLength && this.buffer.byteLength <= 4 * bytes;
  }

  /** The arena for the next frame, which overwrites this one's arrays. */
  emptied(): Arena {
    return new Arena(this.suits(this.used) ? this.buffer : bufferFor(this.used));
  }
}
