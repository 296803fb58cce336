import { expect, test } from 'vitest';
import { panelDetail } from '../../src/setup/panel-titles';
import { experimentOf } from '../support';

test('a panel’s subtitle says what it ran before a switch', () => {
  const { problem, panels } = experimentOf('scheme=mig-d&scheme@0.2=teno');
  expect([0.1, 0.3].map((time) => panelDetail(problem, panels[0], time))).toEqual([
    'Shock sensor only',
    'Until t = 0.2: MIG-D',
  ]);
});
