import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Sensor } from '../../numerics/sensors/sensor';
import type { WaveFamily } from '../../numerics/waves';
import { familiesSharing, formulaOf, withFormula } from '../../setup/model/formula-sensors';
import { sensorsFor } from '../../setup/model/resolve';
import { Button } from '../controls/Button';
import { Equation } from '../controls/Equation';
import type { NumericsProps } from '../dock/NumericsForm';
import { FormulaThresholds } from './FormulaThresholds';
import { colourOf } from './sensor-colour';

interface FormulaNoteProps extends NumericsProps {
  readonly family: WaveFamily;
  onEdit(): void;
}

/** A formula in use: typeset, with its thresholds. */
export default function FormulaNote({ numerics, family, onChange, onEdit }: FormulaNoteProps): ReactNode {
  const sensor = sensorsFor(numerics, family).at(-1) as Sensor;
  return (
    <div className="sensor-note" style={{ borderColor: colourOf(sensor) }}>
      <div className="row tight">
        <Equation tex={sensor.equation} />
        <Button icon={Pencil} label="Edit the formula" showLabel="never" onClick={onEdit} />
      </div>
      <FormulaThresholds
        formula={formulaOf(numerics, family)}
        onChange={(formula) => onChange(withFormula(numerics, familiesSharing(numerics, family), formula))}
      />
    </div>
  );
}
