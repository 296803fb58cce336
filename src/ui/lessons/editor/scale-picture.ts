/** Turns a picture that was pasted or dropped into a `data:` address of a sensible size. */
import { BadLesson } from '../../../lessons/lesson';

const LONGEST_SIDE = 1600;
/** As the lesson's file spells the picture. */
const MOST_BYTES = 300_000;
const QUALITY = 0.85;

/** Drawing it anew leaves only pixels: no script of an SVG, and no place or time of a photograph. */
function encoded(image: HTMLImageElement, side: number): string {
  const scale = side / Math.max(image.width, image.height);
  const [width, height] = [image.width, image.height].map((length) => Math.max(1, Math.round(scale * length)));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  // Black lines on nothing would vanish from a dark slide.
  Object.assign(context, { fillStyle: '#fff', imageSmoothingQuality: 'high' }).fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  // Safari writes no WebP, and answers with a PNG, which suits a drawing.
  const [webp, jpeg] = ['image/webp', 'image/jpeg'].map((type) => canvas.toDataURL(type, QUALITY));
  return webp.length <= Math.max(MOST_BYTES, jpeg.length) ? webp : jpeg;
}

/** Throws `BadLesson`. */
export async function scaledPicture(file: File): Promise<string> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    await image.decode();
    // A drawing in SVG has no pixels of its own to run out of.
    let side =
      file.type === 'image/svg+xml' ? LONGEST_SIDE : Math.min(LONGEST_SIDE, Math.max(image.width, image.height));
    for (; ; side *= 0.8) {
      const address = encoded(image, side);
      if (address.length <= MOST_BYTES) return address;
    }
  } catch {
    throw new BadLesson('It is not a picture that this browser can read. Save it as PNG or JPEG.');
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
