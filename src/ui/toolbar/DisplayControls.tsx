import { ArrowLeftRight, Columns2, Diff, Layers, SquareSplitHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { dimensionOf } from '../../cases/problem';
import { showsSurface } from '../../fields/slice-request';
import { SENSOR_WORDS } from '../../render/labels';
import { SENSOR_VIEW_IDS } from '../../setup/link/view';
import { showsCloseUp } from '../../setup/model/close-up';
import { FIELD_IDS, FIELDS } from '../../setup/model/fields';
import { lazyPart } from '../controls/ErrorBoundary';
import { Segments } from '../controls/Segments';
import { Select } from '../controls/Select';
import { useExperiment, usePlayground, useView } from '../state/hooks';
import { playground } from '../state/page';

const CloseUpControls = lazyPart(() => import('../close-up/CloseUpControls'));

const SURFACE = 'surface';

/** The field, the sensor view and the way to compare. None of them restarts the run. */
function FlowControls(): ReactNode {
  const { problem, panels } = useExperiment();
  const view = useView();
  const dimension = dimensionOf(problem);
  const isSurface = showsSurface(problem, view);
  // A line has no curl and no shear, but a link may still ask for them.
  const fields = FIELD_IDS.filter((id) => dimension >= FIELDS[id].leastDimension || id === view.field).map(
    (id) => [id, FIELDS[id].label] as const,
  );
  const sensors = SENSOR_VIEW_IDS.filter((id) => dimension > 1 || id !== 'shear' || id === view.sensor).map(
    (id) => [id, SENSOR_WORDS[id].label] as const,
  );

  return (
    <>
      <Select
        aria-label="Field"
        title={FIELDS[view.field].help}
        value={isSurface ? SURFACE : view.field}
        options={dimension === 3 ? [[SURFACE, 'Q iso-surface'] as const, ...fields] : fields}
        onChange={(field) =>
          playground.setView(field === SURFACE ? { solid: 'surface' } : { field, solid: 'slice', range: undefined })
        }
      />
      <Select
        aria-label="Sensor view"
        title={SENSOR_WORDS[view.sensor].help}
        value={view.sensor}
        options={sensors}
        disabled={isSurface || (view.compare === 'difference' && panels.length > 1)}
        onChange={(sensor) => playground.setView({ sensor })}
      />
      {panels.length > 1 && (
        <Segments
          label="Compare"
          value={view.compare === 'overlay' && dimension > 1 ? 'grid' : view.compare}
          segments={[
            { value: 'grid', label: 'Grid', icon: Columns2 },
            // Curves can share a plot, which maps cannot, so in 1D that takes the wipe's place.
            dimension === 1 && view.compare !== 'wipe'
              ? { value: 'overlay', label: 'Overlay', icon: Layers }
              : { value: 'wipe', label: 'Wipe', icon: SquareSplitHorizontal },
            { value: 'flip', label: 'Flip', icon: ArrowLeftRight },
            { value: 'difference', label: 'Difference', icon: Diff, disabled: isSurface },
          ]}
          onChange={(compare) =>
            playground.setView({
              compare,
              ...((compare === 'difference' || view.compare === 'difference') && { range: undefined }),
            })
          }
        />
      )}
    </>
  );
}

export function DisplayControls(): ReactNode {
  return usePlayground(showsCloseUp) ? <CloseUpControls /> : <FlowControls />;
}
