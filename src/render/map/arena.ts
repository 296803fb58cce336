interface ArrayType<Made> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): Made;
  new (buffer: ArrayBuffer, offset: number, length: number): Made;
}

/** Room for pictures to grow from one frame to the next. */
const HEADROOM = 1.25;
const ALIGNMENT = 8;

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

  /** The arena for the next frame, which overwrites this one's arrays. It has room for them all, and not much more. */
  emptied(): Arena {
    const { buffer, used } = this;
    const fits = used <= buffer.byteLength && 4 * used >= buffer.byteLength;
    return new Arena(fits ? buffer : new ArrayBuffer(Math.ceil(HEADROOM * used)));
  }
}
