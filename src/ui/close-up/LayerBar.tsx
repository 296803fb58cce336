import { ArrowLeft, Sigma } from 'lucide-react';
import type { ReactNode } from 'react';
import { faceInFocus, isRow } from '../../setup/model/close-up';
import { LAYERS, type Layer } from '../../setup/model/layers';
import { Button } from '../controls/Button';
import { FaceButtons } from '../probe/FaceButtons';
import { useDock, useExperiment, useIsHidden, usePlayground, useView } from '../state/hooks';
import { playground } from '../state/page';

const LAYER_WORDS: Record<Layer, { label: string; help: string }> = {
  cells: { label: 'Cells', help: 'Each bar is a cell’s mean. Drag it.' },
  curves: { label: 'Curves', help: 'What the scheme believes the gas does inside each cell.' },
  sensor: { label: 'Sensor', help: 'Its reading at each face, against its threshold.' },
  limiter: { label: 'Limiter', help: 'Its bounds, and how it moved the linear values.' },
  waves: { label: 'Waves', help: 'How the cells split into sound, entropy and shear.' },
  flux: { label: 'Flux', help: 'The exact waves that leave the face, and the flux’s model of them.' },
  step: { label: 'Step', help: 'What flows in and out in one time step.' },
};

function FaceTools(): ReactNode {
  const [experiment, view, dock] = [useExperiment(), useView(), useDock()];
  const { axis, cell } = faceInFocus({ experiment, view });
  return (
    <div className="row tight face-buttons">
      <FaceButtons className="roomy" />
      <Button
        icon={Sigma}
        label="Numbers"
        showLabel="narrow"
        aria-pressed={dock === 'probe'}
        onClick={() =>
          dock === 'probe' ? playground.closeDock() : playground.setView({ dock: 'probe', face: [axis, ...cell] })
        }
      />
    </div>
  );
}

/** Stands where a flow has its legend. */
export function LayerBar(): ReactNode {
  const { layers } = useView();
  const hasFlow = usePlayground(({ experiment, origin }) => !isRow(experiment) || origin !== undefined);
  const [hidesLayers, hidesTools] = [useIsHidden('display'), useIsHidden('tools')];
  return (
    <div className="layer-bar">
      <div>
        {hasFlow && !hidesTools && (
          <Button icon={ArrowLeft} label="Back to the flow" tone="outlined" onClick={playground.leaveCloseUp} />
        )}
      </div>
      {!hidesLayers && (
        <fieldset className="segments" aria-label="Layers">
          {LAYERS.map((layer) => (
            <Button
              key={layer}
              label={LAYER_WORDS[layer].label}
              title={`${LAYER_WORDS[layer].help} With Shift, a click shows this layer alone.`}
              aria-pressed={layers.includes(layer)}
              onClick={({ shiftKey }) =>
                shiftKey ? playground.setView({ layers: [layer] }) : playground.toggleLayer(layer)
              }
            />
          ))}
        </fieldset>
      )}
      {!hidesTools && <FaceTools />}
    </div>
  );
}
