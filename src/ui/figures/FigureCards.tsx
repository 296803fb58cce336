import './figures.css';
import { type ReactNode, useEffect, useState } from 'react';
import { FIGURE_IDS, type FigureId, PAPER_FIGURES } from '../../setup/examples/paper-figures';
import { schemeLabel } from '../../setup/model/presets';
import { Alert } from '../controls/Alert';
import { openFigure } from './open-figure';
import { pictureOf } from './pictures';

/** A word joiner after each hyphen keeps a name such as MIG-S on one line. */
const schemesOf = (id: FigureId): string =>
  PAPER_FIGURES[id].schemes.map(schemeLabel).join(', ').replaceAll('-', '-\u2060');

export function FigureCards(): ReactNode {
  const [chosen, setChosen] = useState<FigureId>();
  const [fault, setFault] = useState<string>();

  useEffect(() => {
    if (!chosen) return;
    const job = new AbortController();
    setFault(undefined);
    openFigure(chosen, job.signal).catch((error: Error) => {
      if (job.signal.aborted) return;
      setFault(`${PAPER_FIGURES[chosen].title} could not be started. ${error.message}`);
      setChosen(undefined);
    });
    return () => job.abort();
  }, [chosen]);

  return (
    <>
      <Alert>{fault}</Alert>
      <div className="cards figure-cards">
        {FIGURE_IDS.map((id) => (
          <button key={id} type="button" className="card" aria-current={id === chosen} onClick={() => setChosen(id)}>
            <img src={pictureOf(id)} alt="" loading="lazy" />
            <strong>{PAPER_FIGURES[id].title}</strong>
            <span aria-live="polite">{id === chosen ? 'Timing this device…' : schemesOf(id)}</span>
          </button>
        ))}
      </div>
    </>
  );
}
