import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  QUALITY_VERY_HIGH,
  WebMOutputFormat,
} from 'mediabunny';
import type { Frame } from '../playback/timeline';

const SECONDS = 8;
const FRAME_RATE = 30;
const LAST_FRAME_SECONDS = 1;

export interface Footage {
  readonly canvas: HTMLCanvasElement;
  readonly frames: readonly Frame[];
  readonly link: string;
  /** Paints a frame on the canvas. `share` is how far the video has got. */
  paint(frame: Frame, share: number): Promise<void>;
}

/** Encodes frames at a steady pace of simulated time: as MP4 where the browser can, else as WebM. */
export async function encodeVideo({
  canvas,
  frames,
  link,
  paint,
}: Footage): Promise<{ video: Blob; extension: string }> {
  await paint(frames[0], 0);
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp8', 'vp9'], {
    width: canvas.width,
    height: canvas.height,
  });
  if (!codec) throw new Error('This browser has no video encoder (WebCodecs), or the page is not served over https.');
  const format = codec === 'avc' ? new Mp4OutputFormat() : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, bitrate: QUALITY_VERY_HIGH });
  output.addVideoTrack(source);
  output.setMetadataTags({ title: 'Shockscope', comment: link });
  await output.start();

  const end = frames[frames.length - 1].clock || 1;
  const slots = [
    ...new Map(frames.map((frame) => [Math.round((SECONDS * FRAME_RATE * frame.clock) / end) / FRAME_RATE, frame])),
  ];
  for (const [index, [time, frame]] of slots.entries()) {
    await paint(frame, index / slots.length);
    await source.add(time, (slots[index + 1]?.[0] ?? time + LAST_FRAME_SECONDS) - time);
  }
  await output.finalize();
  return {
    video: new Blob([output.target.buffer as ArrayBuffer], { type: format.mimeType }),
    extension: format.fileExtension,
  };
}
