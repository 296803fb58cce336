import { type ReactNode, useCallback } from 'react';
import { SOLID } from '../../numerics/flags';
import { FLAG_WORDS } from '../../render/labels';
import { FLAG_COLOURS } from '../../render/palette';
import { indexAt, positionAt } from '../../render/sampling';
import { flagsIn, type Scene, type SlicedFrame, toPixels, toShares, viewportAt } from '../../render/scene';
import { formatNumber } from '../../setup/advice/describe';
import { notingFailure, panelName } from '../../setup/advice/panel-titles';
import { valueLabel } from '../../setup/model/fields';
import { AXIS_NAMES } from '../../solver/grid';
import { useFromFrame } from '../state/sliced-frames';

const READOUT_MILLISECONDS = 100;

/** The values under the pointer, in every panel. */
export function Readout({ scene, point }: { readonly scene: Scene; readonly point: readonly number[] }): ReactNode {
  const { plane, planes, view, size, measure } = scene;
  const viewport = viewportAt(scene, point);
  const place = viewport ? toShares(scene, viewport.plot, point) : [0, 0];
  const [across, up] = place;
  const read = useCallback(
    ({ slices, frame }: SlicedFrame) =>
      slices.map((slice, panel) => {
        const index = indexAt(planes[panel].grid, [across, up]);
        return {
          name: notingFailure(panelName(panel, frame.panels[panel].numerics), frame.panels[panel]),
          value: slice.flags[index] & SOLID ? 'solid' : formatNumber(slice.field[index], 5),
          reading: slice.measure?.[index],
          flags: flagsIn(slice.flags[index]),
        };
      }),
    [planes, across, up],
  );
  const rows = useFromFrame(read, READOUT_MILLISECONDS);
  if (!viewport || !rows) return null;

  const [x, y] = point;
  const corner = {
    ...(x < size.width / 2 ? { left: x } : { right: size.width - x }),
    ...(y < size.height / 2 ? { top: y } : { bottom: size.height - y }),
  };
  return (
    <>
      {scene.compare === 'grid' &&
        scene.viewports.map(({ panel, plot }) => {
          const [left, top] = toPixels(scene, plot, place);
          return <span key={panel} className="twin-pointer" style={{ left, top }} />;
        })}
      <table className="readout" style={corner} aria-label="Values under the pointer">
        <thead>
          <tr>
            <td>
              {positionAt(plane.grid, place)
                .map(
                  (at, direction) =>
                    `${AXIS_NAMES[plane.axes[direction]]} = ${formatNumber(at, 3 + Math.floor(Math.log10(view.zoom)))}`,
                )
                .join(', ')}
            </td>
            <th>{valueLabel(view.field)}</th>
            {measure && <th>{measure.label}</th>}
            <th>Fired</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, value, reading, flags }) => (
            <tr key={name}>
              <th>{name}</th>
              <td>{value}</td>
              {measure && <td>{reading === undefined || reading < 0 ? 'not flagged' : formatNumber(reading, 3)}</td>}
              <td>
                {flags.length === 0 && 'none'}
                {flags.map((flag) => (
                  <span key={flag} className="key">
                    <i style={{ background: FLAG_COLOURS[flag] }} />
                    {FLAG_WORDS[flag].label}
                  </span>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
