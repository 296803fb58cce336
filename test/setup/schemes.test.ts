import { expect, onTestFinished, test } from 'vitest';
import { composeScheme, SCHEMES } from '../../src/numerics/schemes';
import { contactJumpSensor, contactPrintedSensor } from '../../src/numerics/sensors/contact';

test('the choice of contact form replaces the wave-appropriate sensor, and no other', () => {
  const own = { ...contactJumpSensor, name: 'another contact sensor' };
  Object.assign(SCHEMES, { trial: { ...SCHEMES['mig-s'], entropySensor: own } });
  onTestFinished(() => void Reflect.deleteProperty(SCHEMES, 'trial'));
  expect(composeScheme({ scheme: 'trial', contactSensor: 'printed' }).entropySensor).toBe(own);
  expect(composeScheme({ scheme: 'mig-s', contactSensor: 'printed' }).entropySensor).toBe(contactPrintedSensor);
});
