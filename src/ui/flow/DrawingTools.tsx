import { Check, Circle, Pentagon, Plus, Spline, Square, Trash2, Undo2 } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { MATERIALS, wholeGrid } from '../../cases/problem';
import type { Shape } from '../../cases/shapes';
import { chosenShape } from '../../playground/actions/drawing';
import { shapeAround } from '../../setup/model/drawing';
import { Alert } from '../controls/Alert';
import { Button } from '../controls/Button';
import { type Segment, Segments } from '../controls/Segments';
import { useExperiment, usePlayground } from '../state/hooks';
import { playground } from '../state/page';

const KINDS: readonly (Segment<Shape['kind']> & { readonly how: string })[] = [
  { value: 'circle', label: 'Circle', icon: Circle, how: 'Drag on the flow, from the centre outwards.' },
  { value: 'box', label: 'Box', icon: Square, how: 'Drag on the flow, from corner to corner.' },
  {
    value: 'polygon',
    label: 'Polygon',
    icon: Pentagon,
    how: 'Trace its outline, or tap each corner and then the first again.',
  },
  { value: 'stroke', label: 'Stroke', icon: Spline, how: 'Draw freehand on the flow.' },
];
const MATERIAL_NAMES = { bodies: 'Solid', heavy: 'Heavy', light: 'Light', compressed: 'Pressure' };

export function DrawingTools(): ReactNode {
  const [experiment, drawing] = [useExperiment(), usePlayground((state) => state.drawing)];
  const { kind, material, corners, refusal } = drawing;
  const chosen = chosenShape(experiment.problem, drawing);
  const grid = wholeGrid(experiment.problem);
  const [x, y] = grid.origin.map((low, axis) => low + grid.size[axis] / 2);
  useEffect(() => playground.stopDrawing, []);
  return (
    <section className="stack drawing-tools" aria-label="Drawing tools">
      <Segments label="Shape" value={kind} segments={KINDS} onChange={playground.chooseShapeKind} />
      <Segments
        label="Made of"
        value={material}
        segments={MATERIALS.map((value) => ({ value, label: MATERIAL_NAMES[value] }))}
        onChange={playground.chooseMaterial}
      />
      <div className="row">
        {corners.length > 0 ? (
          <Button
            icon={Check}
            label="Close it"
            tone="primary"
            disabled={corners.length < 3}
            onClick={playground.closePolygon}
          />
        ) : (
          <Button
            icon={Plus}
            label="Add one"
            tone="outlined"
            onClick={() => playground.addShape(shapeAround(kind, [x, y], grid))}
          />
        )}
        <Button
          icon={Trash2}
          label="Delete"
          tone="outlined"
          disabled={!chosen}
          onClick={() => chosen && playground.placeShape(chosen, undefined)}
        />
        <Button icon={Undo2} label="Undo" tone="outlined" onClick={playground.undoDrawing} />
      </div>
      <Alert>{refusal}</Alert>
      <p className="note">
        {chosen
          ? 'Drag the shape to move it, and its handle to resize it. The arrow keys, + and − do the same.'
          : KINDS.find(({ value }) => value === kind)?.how}
      </p>
    </section>
  );
}
