/** The signature and the header chunk, after which a text chunk may stand. */
const HEADER_BYTES = 33;

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** Puts a link, which is ASCII, into a PNG file as its `Source` text. */
export function withSource(png: Blob, link: string): Blob {
  const content = new TextEncoder().encode(`tEXtSource\0${link}`);
  const word = (value: number): ArrayBuffer => {
    const view = new DataView(new ArrayBuffer(4));
    view.setUint32(0, value);
    return view.buffer;
  };
  return new Blob(
    [png.slice(0, HEADER_BYTES), word(content.length - 4), content, word(crc32(content)), png.slice(HEADER_BYTES)],
    { type: 'image/png' },
  );
}
