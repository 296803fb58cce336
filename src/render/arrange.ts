/** A point on a canvas: x, then y. */
export type Pixel = readonly number[];

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Size {
  readonly x: number;
  readonly y: number;
}

export interface Arrangement {
  readonly plot: Rect;
  readonly history?: Rect;
}

/** Room around each plot for its title and axes, in ems. */
export const MARGINS = { top: 2.5, bottom: 1.7, left: 3, right: 0.9 };
/** A line chart shares its height with an x–t diagram, where there is room for one. */
const HISTORY = { gap: 1.9, leastHeight: 13 };
/** Narrower than this, a title no longer fits, so slender plots keep their distance. */
const LEAST_TITLE_WIDTH = 13;
/** The shape that a line chart would like, together with its x–t diagram and alone. */
const LINE_ASPECTS = { withHistory: 0.9, alone: 1.6 };

export const contains = ({ x, y, width, height }: Rect, [px, py]: Pixel): boolean =>
  px >= x && px <= x + width && py >= y && py <= y + height;

function withHistory(plot: Rect, em: number, share: number): Arrangement {
  if (share === 0 || plot.height < HISTORY.leastHeight * em) return { plot };
  const height = Math.round(share * plot.height);
  return {
    plot: { ...plot, height: Math.round(plot.height - height - HISTORY.gap * em) },
    history: { ...plot, y: plot.y + plot.height - height, height },
  };
}

/** Places equal plots in whichever number of columns makes them largest. Without an aspect ratio they fill their cells. */
export function arrangePlots(
  board: Size,
  em: number,
  count: number,
  aspect?: number,
  noteHeight = 0,
  historyShare = 0,
): Arrangement[] {
  const [besides, around] = [(MARGINS.left + MARGINS.right) * em, (MARGINS.top + MARGINS.bottom + noteHeight) * em];
  const options = Array.from({ length: count }, (_, k) => {
    const [columns, rows] = [k + 1, Math.ceil(count / (k + 1))];
    const [roomAcross, roomUp] = [
      Math.max(1, board.width / columns - besides),
      Math.max(1, board.height / rows - around),
    ];
    const lineAspect = roomUp < HISTORY.leastHeight * em ? LINE_ASPECTS.alone : LINE_ASPECTS.withHistory;
    const fitted = Math.min(roomAcross, roomUp * (aspect ?? lineAspect));
    return {
      columns,
      rows,
      fitted,
      width: Math.max(1, Math.floor(aspect ? fitted : roomAcross)),
      height: Math.max(1, Math.floor(aspect ? fitted / aspect : roomUp)),
    };
  });
  const { columns, rows, width, height } = options.reduce((best, option) =>
    option.fitted > best.fitted ? option : best,
  );

  const [pitchAcross, pitchUp] = [
    Math.min(board.width / columns, Math.max(width, LEAST_TITLE_WIDTH * em) + besides),
    height + around,
  ];
  return Array.from({ length: count }, (_, index) => {
    const row = Math.floor(index / columns);
    const inRow = Math.min(columns, count - row * columns);
    const x =
      (board.width - inRow * pitchAcross) / 2 +
      ((index % columns) + 0.5) * pitchAcross -
      (width + besides) / 2 +
      MARGINS.left * em;
    const y = (board.height - rows * pitchUp) / 2 + row * pitchUp + MARGINS.top * em;
    const plot = { x: Math.round(x), y: Math.round(y), width, height };
    return aspect ? { plot } : withHistory(plot, em, historyShare);
  });
}

/** Narrower than this, the titles of panels that share a plot take another row. */
const LEAST_SHARED_TITLE_WIDTH = 7.5;

/** The titles of several panels that share one plot, in rows from the top of the board. */
export function sharedTitleRects({ width }: Size, em: number, count: number): Rect[] {
  const room = Math.max(1, width - (MARGINS.left + MARGINS.right) * em);
  const columns = Math.max(1, Math.min(count, Math.floor(room / (LEAST_SHARED_TITLE_WIDTH * em))));
  return Array.from({ length: count }, (_, index) => ({
    x: MARGINS.left * em + ((index % columns) * room) / columns,
    y: Math.floor(index / columns) * MARGINS.top * em,
    width: room / columns,
    height: MARGINS.top * em,
  }));
}

/** One plot that fills the board below those titles. */
export function sharedPlot(board: Size, em: number, count: number, noteHeight: number): Arrangement {
  const [x, y] = [MARGINS.left * em, sharedTitleRects(board, em, count)[count - 1].y + MARGINS.top * em].map(
    Math.round,
  );
  const [width, height] = [
    board.width - x - MARGINS.right * em,
    board.height - y - (MARGINS.bottom + noteHeight) * em,
  ].map((length) => Math.max(1, Math.floor(length)));
  return { plot: { x, y, width, height } };
}

/** The strip above a plot in which so many titles stand, no wider than `room`. */
export function titleRect(plot: Rect, board: Size, em: number, room: number, titles: number): Rect {
  const width = Math.max(plot.width, Math.min(titles * LEAST_TITLE_WIDTH * em, room - 0.5 * em));
  const x = Math.max(
    Math.min(0.5 * em, plot.x),
    Math.min(board.width - width, plot.x - (width - plot.width) / 2 - (width > plot.width ? em : 0)),
  );
  return { x, y: plot.y - MARGINS.top * em, width, height: MARGINS.top * em };
}
