import { expect, test } from 'vitest';
import { prepare } from '../../src/device/composer.ts';
import { dryRun } from '../../src/protocol/dry-run.ts';
import { keptPlans, planOnce } from '../../src/protocol/plans.ts';
import { mediaOf } from '../../src/protocol/protocol.ts';
import { pageOf, showOf, textContent } from '../../src/show/show.ts';
import { protocols } from '../support/cable.ts';
import { fonts } from '../support/fonts.ts';
import { signOf } from '../support/scenes.ts';

test.each(protocols.filter(({ capabilities }) => capabilities))(
  'what a worker prepares for $id survives the copy, and sends the same frames',
  async (protocol) => {
    const [sign, [medium]] = [signOf(protocol), mediaOf(protocol)];
    const show = showOf(pageOf(textContent('One')), pageOf(textContent('Two')));
    const prepared = await prepare({ sign, medium, show, accepted: ['wear-flash'] }, fonts);
    const { scene, keptPlan } = structuredClone(prepared);
    if (keptPlan) keptPlans.set(scene, keptPlan);
    expect(dryRun(protocol, sign, medium, scene).frames).toEqual(
      dryRun(protocol, sign, medium, structuredClone(scene)).frames,
    );
  },
);

test('a plan is made once for a scene, and again for another sign', () => {
  const [scene, sign] = [{ pages: [] }, signOf(protocols[0])];
  let made = 0;
  const plans = [sign, { ...sign }, { ...sign, keep: !sign.keep }].map((each) => planOnce(scene, each, () => ++made));
  expect(plans).toEqual([1, 1, 2]);
});
