import { type ReactNode, useState } from 'react';
import { caseOf, dimensionOf } from '../../cases/problem';
import type { CaseId } from '../../cases/registry';
import { CASE_IDS } from '../../setup/link/keys';
import { Modal } from '../controls/Modal';
import { Segments } from '../controls/Segments';
import { FigureCards } from '../figures/FigureCards';
import { useExperiment } from '../state/hooks';
import { playground } from '../state/page';

const GROUPS = ['The paper’s eight examples', 'Bodies, and your own flow', 'In one dimension', 'More flows'] as const;

function groupOf(id: CaseId): (typeof GROUPS)[number] {
  const { paperCells, bodies } = caseOf({ case: id });
  if (paperCells) return GROUPS[0];
  if (bodies || id === 'custom') return GROUPS[1];
  return GROUPS[dimensionOf({ case: id }) === 1 ? 2 : 3];
}

function CaseCards(): ReactNode {
  const current = useExperiment().problem.case;

  return GROUPS.map((group) => (
    <section key={group} className="stack">
      <h3>{group}</h3>
      <div className="cards">
        {CASE_IDS.filter((id) => groupOf(id) === group).map((id) => (
          <button
            key={id}
            type="button"
            className="card"
            aria-current={id === current}
            onClick={() => playground.chooseCase(id)}
          >
            <img src={`thumbnails/${id}.webp`} alt="" width={384} height={216} />
            <strong>{caseOf({ case: id }).label}</strong>
            <span>{caseOf({ case: id }).watch}</span>
          </button>
        ))}
      </div>
    </section>
  ));
}

const TABS = {
  cases: {
    label: 'Cases',
    description: 'The run starts afresh. Your schemes stay, unless the case brings its own.',
    content: CaseCards,
  },
  figures: {
    label: 'The paper’s figures',
    description: 'Each opens with the paper’s schemes, on a grid that this device finishes in about half a minute.',
    content: FigureCards,
  },
};

export default function Gallery(): ReactNode {
  const [tab, setTab] = useState<keyof typeof TABS>('cases');
  const { description, content: Content } = TABS[tab];
  const segments = (['cases', 'figures'] as const).map((value) => ({ value, label: TABS[value].label }));
  return (
    <Modal title="Choose a case" description={description} width="wide">
      <div className="row">
        <Segments label="Gallery" value={tab} segments={segments} onChange={(chosen) => setTab(chosen)} />
      </div>
      <Content />
    </Modal>
  );
}
