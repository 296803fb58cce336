/** A row of cells in a link: `shock`, `contact/u:-0.6`, or `rho:1,1,1,2,1,1,1,1/u:0.6/p:1/periodic`. */
import { ROW_LENGTH, type Row, SHAPE_IDS, SHAPES, type ShapeId, uniform } from '../../cases/cells';
import { BadValue, type Codec, choice, list, listOfWords, number } from './codecs';

const [POSITIVE, SPEED] = [number(1e-9, 1e9), number(-1e6, 1e6)];
const LISTS = { rho: POSITIVE, u: SPEED, v: SPEED, p: POSITIVE };
const NAMES = Object.keys(LISTS) as (keyof typeof LISTS)[];
const WORDS = choice([...SHAPE_IDS, 'open', 'periodic']);
const AT_REST: Row = { rho: uniform(1), u: uniform(0), p: uniform(1), ends: 'open' };

function withPart(row: Row, part: string, isFirst: boolean): Row {
  const [head, ...rest] = part.split(':');
  if (rest.length === 0) {
    const word = WORDS.read(head);
    if (word === 'open' || word === 'periodic') return { ...row, ends: word };
    if (!isFirst) throw new BadValue('must come first');
    return SHAPES[word].row;
  }
  const name = choice(NAMES).read(head);
  const values = list(LISTS[name], 1, ROW_LENGTH).read(rest.join(':'));
  if (values.length > 1 && values.length < ROW_LENGTH) throw new BadValue(`has ${values.length} entries`);
  return { ...row, [name]: values.length === 1 ? uniform(values[0]) : values };
}

function spelledOut(row: Row): string {
  const lists = NAMES.flatMap((name) => {
    const values = row[name]?.map(LISTS[name].write);
    return values ? `${name}:${new Set(values).size === 1 ? values[0] : values.join(',')}` : [];
  });
  return [...lists, ...(row.ends === 'open' ? [] : [row.ends])].join('/');
}

export const shapeOf = (row: Row): ShapeId | undefined =>
  SHAPE_IDS.find((id) => spelledOut(SHAPES[id].row) === spelledOut(row));

export const rowCodec: Codec<Row> = {
  allowed: `parts separated by slashes: first perhaps ${listOfWords(SHAPE_IDS)}; then any of ${NAMES.map((name) => `${name}:`).join(' ')} with 1 or ${ROW_LENGTH} numbers, separated by commas; and open or periodic`,
  read: (text) =>
    text.split('/').reduce((row, part, index) => {
      try {
        return withPart(row, part, index === 0);
      } catch (error) {
        throw text.includes('/') && error instanceof BadValue
          ? new BadValue(`has the part “${part.trim().slice(0, 40)}”, which ${error.message}`)
          : error;
      }
    }, AT_REST),
  write: (row) => shapeOf(row) ?? spelledOut(row),
};
