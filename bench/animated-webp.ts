/** Joins still WebP pictures into one that loops. The format is Google's “WebP Container Specification”. */
import type { Size } from '../src/render/arrange';

const HAS_ANIMATION = 2;

function littleEndian(bytes: number, ...values: number[]): Buffer {
  const buffer = Buffer.alloc(bytes * values.length);
  for (const [index, value] of values.entries()) buffer.writeUIntLE(value, bytes * index, bytes);
  return buffer;
}

function chunk(name: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.from(name), littleEndian(4, body.length), body, Buffer.alloc(body.length % 2)]);
}

/** The compressed picture inside an opaque, lossy still. */
function pictureChunk(still: Buffer): Buffer {
  for (let at = 12; at < still.length; ) {
    const length = still.readUInt32LE(at + 4);
    const end = at + 8 + length + (length % 2);
    if (still.toString('ascii', at, at + 4) === 'VP8 ') return still.subarray(at, end);
    at = end;
  }
  throw new Error('A frame is not a lossy WebP picture.');
}

export function animatedWebp(
  frames: readonly { still: Buffer; milliseconds: number }[],
  { width, height }: Size,
): Buffer {
  const size = littleEndian(3, width - 1, height - 1);
  return chunk(
    'RIFF',
    Buffer.from('WEBP'),
    chunk('VP8X', littleEndian(4, HAS_ANIMATION), size),
    // No background colour, and no end to the loops.
    chunk('ANIM', Buffer.alloc(6)),
    ...frames.map(({ still, milliseconds }) =>
      chunk('ANMF', littleEndian(3, 0, 0), size, littleEndian(3, milliseconds), Buffer.alloc(1), pictureChunk(still)),
    ),
  );
}
