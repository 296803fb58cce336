import type { ReactNode } from 'react';
import { dimensionOf } from '../../cases/problem';
import { CHARACTERISTIC_IDS } from '../../fields/characteristics';
import { showsSurface } from '../../fields/slice-request';
import { frameCapacity, MEGABYTE, memoryBudget } from '../../playback/memory-budget';
import { CHARACTERISTIC_LABELS } from '../../render/line/history-diagram';
import { fieldScale } from '../../render/scales';
import { comparedPair, contourCount } from '../../render/scene';
import { panelName } from '../../setup/advice/panel-titles';
import { VIEW_KEYS } from '../../setup/link/view';
import { FIELDS } from '../../setup/model/fields';
import { PANEL_LETTERS } from '../../setup/model/limits';
import { Checkbox, toggled } from '../controls/Checkbox';
import { ChoiceInput } from '../controls/ChoiceInput';
import { LogSliderInput } from '../controls/LogSliderInput';
import { NumberInput } from '../controls/NumberInput';
import { Segments } from '../controls/Segments';
import { SliderInput } from '../controls/SliderInput';
import { useExperiment, useView } from '../state/hooks';
import { playground } from '../state/page';
import { RangeForm } from './RangeForm';

type ViewFlag = 'outside' | 'ringing' | 'contours';

const COLOUR_NAMES = { ice: 'Ice', viridis: 'Viridis', inferno: 'Inferno', grey: 'Grey' };

function SolidForm(): ReactNode {
  const view = useView();
  return (
    <>
      <h3>Three dimensions</h3>
      <Segments
        label="Show"
        value={view.solid}
        segments={[
          { value: 'slice', label: 'Slice' },
          { value: 'surface', label: 'Iso-surface' },
        ]}
        onChange={(solid) => playground.setView({ solid })}
      />
      <div className="fields">
        {view.solid === 'surface' ? (
          <LogSliderInput
            spec={{
              ...VIEW_KEYS.q,
              label: 'Level of Q',
              help: 'Q is positive where rotation outweighs strain. The paper draws Q = 2, which appears after t ≈ 3.',
            }}
            value={view.q}
            decades={[-1, 2]}
            onCommit={(q) => playground.setView({ q })}
          />
        ) : (
          <>
            <ChoiceInput
              spec={{ label: 'Slice across' }}
              value={view.slice}
              options={{ x: 'x', y: 'y', z: 'z' }}
              onChange={(slice) => playground.setView({ slice, face: undefined })}
            />
            <SliderInput
              label="Slice position"
              min={0}
              max={1}
              step={0.005}
              value={view.depth}
              onChange={(depth) => playground.setView({ depth, face: undefined })}
            />
          </>
        )}
      </div>
    </>
  );
}

function PairForm(): ReactNode {
  const { panels } = useExperiment();
  const letters = comparedPair(useView(), panels.length)?.map((panel) => PANEL_LETTERS[panel]) ?? [];
  const options = Object.fromEntries(
    panels.map(({ numerics }, panel) => [PANEL_LETTERS[panel], panelName(panel, numerics)]),
  );
  return (
    <>
      <h3>Wipe, flip and difference</h3>
      <div className="fields">
        {['First panel', 'Second panel'].map((label, place) => (
          <ChoiceInput
            key={label}
            spec={{ label }}
            value={letters[place]}
            options={options}
            onChange={(letter) =>
              playground.setView({
                pair: letter === letters[1 - place] ? letters.toReversed() : letters.with(place, letter),
              })
            }
          />
        ))}
      </div>
    </>
  );
}

function CharacteristicsForm(): ReactNode {
  const { characteristics } = useView();
  return (
    <fieldset>
      <legend>Characteristics, in the x–t diagram</legend>
      {CHARACTERISTIC_IDS.map((id) => (
        <Checkbox
          key={id}
          label={CHARACTERISTIC_LABELS[id]}
          checked={characteristics.includes(id)}
          onChange={(isOn) =>
            playground.setView({ characteristics: toggled(CHARACTERISTIC_IDS, characteristics, id, isOn) })
          }
        />
      ))}
    </fieldset>
  );
}

function ViewCheckbox({ name, label }: { readonly name: ViewFlag; readonly label: string }): ReactNode {
  const view = useView();
  return <Checkbox label={label} checked={view[name]} onChange={(isOn) => playground.setView({ [name]: isOn })} />;
}

function ColourForm(): ReactNode {
  const { problem } = useExperiment();
  const view = useView();
  const isMap = dimensionOf(problem) > 1;
  return (
    <>
      <h3>{isMap ? 'Colours' : 'Range'}</h3>
      <RangeForm />
      {(FIELDS[view.field].isBounded || view.range) && <ViewCheckbox name="outside" label="Mark values out of range" />}
      {!isMap && <CharacteristicsForm />}
      {isMap && FIELDS[view.field].isBounded && view.outside && (
        <ViewCheckbox name="ringing" label="Mark ringing within the range too" />
      )}
      {isMap && (
        <>
          <ViewCheckbox name="contours" label="Contour lines" />
          <div className="fields">
            {view.contours && (
              <NumberInput
                spec={{ ...VIEW_KEYS.levels, label: 'Number of lines' }}
                value={contourCount(problem, view)}
                onCommit={(levels) => playground.setView({ levels })}
              />
            )}
            {fieldScale(problem, view).map === view.colours && (
              <ChoiceInput
                spec={{ label: 'Colour map' }}
                value={view.colours}
                options={COLOUR_NAMES}
                onChange={(colours) => playground.setView({ colours })}
              />
            )}
          </div>
        </>
      )}
    </>
  );
}

export default function ViewTab(): ReactNode {
  const experiment = useExperiment();
  const { problem, panels } = experiment;
  const view = useView();
  return (
    <>
      <p className="note">Nothing here restarts the run, and all of it goes into the link.</p>
      {dimensionOf(problem) === 3 && <SolidForm />}
      {!showsSurface(problem, view) && <ColourForm />}
      {panels.length > 1 && <PairForm />}
      <h3>Page</h3>
      <Segments
        label="Theme"
        value={view.theme}
        segments={[
          { value: 'auto', label: 'As the system' },
          { value: 'light', label: 'Light' },
          { value: 'dark', label: 'Dark' },
        ]}
        onChange={(theme) => playground.setView({ theme })}
      />
      <p className="note">
        The timeline keeps up to {frameCapacity(experiment)} frames of this run, spread over its length, on a budget of{' '}
        {memoryBudget().timeline / MEGABYTE} MB.
      </p>
    </>
  );
}
