// The rules are those of https://www.home-assistant.io/integrations/mqtt/ and its pages on text, number and sensor.
import { expect, test } from 'vitest';
import { discoveryMessages } from '../../../src/cli/hub/home-assistant.ts';
import { useBuiltFonts } from '../../support/library-fonts.ts';
import { configOf, NORTH } from './support.ts';

useBuiltFonts();

async function announced(signs) {
  const config = await configOf({ signs });
  const messages = config.signs.flatMap((sign) => [...discoveryMessages('homeassistant', 'gate', sign)]);
  return messages.map(([topic, payload]) => [topic, JSON.parse(payload)]);
}

test('a sign is one device with its outcome, text, values and brightness', async () => {
  const shared = {
    state_topic: 'dotsign/north/status',
    availability_topic: 'dotsign/hub/gate/status',
    device: { identifiers: ['dotsign_north'], name: 'north' },
    origin: { name: 'Dotsign' },
  };
  expect(Object.fromEntries(await announced({ north: NORTH }))).toMatchObject({
    'homeassistant/sensor/dotsign_north/outcome/config': { ...shared, value_template: '{{ value_json.outcome }}' },
    'homeassistant/text/dotsign_north/text/config': { ...shared, command_topic: 'dotsign/north/text' },
    'homeassistant/text/dotsign_north/value-free/config': {
      ...shared,
      command_topic: 'dotsign/north/value/free',
      value_template: "{{ value_json['values']['free'][:255] }}",
    },
    'homeassistant/number/dotsign_north/brightness/config': {
      ...shared,
      ...{ command_topic: 'dotsign/north/brightness', min: 0, max: 100 },
    },
  });
});

test('any names give topics that it takes, and ids that differ', async () => {
  const sign = { ...NORTH, values: { 空位: 1, text: 2, outcome: 3, a_b: 4, 'a-b': 5 } };
  const messages = await announced({ 北门: sign, 南门: sign, 'a b': sign, a_b: sign, a_20_b: sign, ſ: sign });
  for (const [topic] of messages) expect(topic).toMatch(/^homeassistant\/(text|number|sensor)(\/[\w-]+){2}\/config$/);
  expect(new Set(messages.map(([, { unique_id }]) => unique_id)).size).toBe(6 * 8);
});
