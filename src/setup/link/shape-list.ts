/** The value of `bodies`, and of the keys for patches of gas: shapes separated by commas. */
import { SHAPE_KINDS, type Shape, verticesOf } from '../../cases/shapes';
import { MAX_SHAPE_POINTS, MAX_SHAPES } from '../model/limits';
import { BadValue, type Codec, choice, list, number, readPart } from './codecs';
import { quote } from './link-reader';

const kinds = choice(SHAPE_KINDS);
const coordinates = list(number(-1e6, 1e6), 0, Infinity);

const FORMS: Record<Shape['kind'], { takes: string; fits(count: number): boolean }> = {
  circle: { takes: 'x, y and r', fits: (count) => count === 3 },
  box: { takes: 'x and y of two opposite corners', fits: (count) => count === 4 },
  polygon: { takes: 'x and y of three corners or more', fits: (count) => count >= 6 && count % 2 === 0 },
  stroke: { takes: 'a width, and x and y of each point', fits: (count) => count >= 3 && count % 2 === 1 },
};

function readShape(name: string, inside: string): Shape {
  const kind = readPart(kinds, name, quote(name));
  const numbers = coordinates.read(inside);
  if (!FORMS[kind].fits(numbers.length))
    throw new BadValue(`has a ${kind} with ${numbers.length} numbers, where it takes ${FORMS[kind].takes}`);
  const shape = { kind, numbers };
  const [first, ...others] = verticesOf(shape);
  const hasSize =
    kind === 'circle' || kind === 'stroke'
      ? numbers[kind === 'circle' ? 2 : 0] > 0
      : others.some(([x, y]) => x !== first[0] || y !== first[1]);
  if (!hasSize) throw new BadValue(`has a ${kind} whose size is not above zero`);
  return shape;
}

export const shapeList: Codec<readonly Shape[]> = {
  allowed: `at most ${MAX_SHAPES} shapes of ${MAX_SHAPE_POINTS} points in all, separated by commas: circle(x,y,r), box(x0,y0,x1,y1), polygon(x,y,x,y,…) or stroke(width,x,y,…)`,
  isVerbatim: true,
  read(text) {
    const pieces = [...text.matchAll(/\s*([a-z]+)\s*\(([^()]*)\)\s*[,;]?/giy)];
    const rest = text.slice(pieces.reduce((length, [piece]) => length + piece.length, 0));
    if (rest.trim() !== '' || pieces.length === 0) throw new BadValue(`cannot be read from “${quote(rest)}” on`);
    if (pieces.length > MAX_SHAPES) throw new BadValue(`has ${pieces.length} shapes`);
    const shapes = pieces.map(([, name, inside]) => readShape(name, inside));
    const points = shapes.flatMap(verticesOf).length;
    if (points > MAX_SHAPE_POINTS) throw new BadValue(`has ${points} points`);
    return shapes;
  },
  write: (shapes) => shapes.map(({ kind, numbers }) => `${kind}(${coordinates.write(numbers)})`).join(','),
};
