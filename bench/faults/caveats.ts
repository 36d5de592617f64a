// What a protocol gives no way of knowing, as its docs page says. Such sends are counted apart, and never hidden.
import { commands } from '../../src/protocols/coolled/commands.ts';
import { envelope } from '../../src/protocols/coolled/envelope.ts';
import { isSame, type Display, type SceneZone } from '../../src/show/scene.ts';
import type { Rig } from './rig.ts';

const zonesOf = ({ scene }: Display): SceneZone[] => scene.pages.flatMap(({ zones }) => zones);

/** Each tells whether its blind spot alone explains why the sign does not show what is wanted. */
export const BLIND_SPOTS: Partial<Record<string, (rig: Rig, wanted: Display) => boolean>> = {
  /** The effect or the speed is lost, before the panel has been heard to echo it. */
  coolled({ virtual, written, answeredEarlier }, wanted) {
    const unchecked = [commands.setEffect.code, commands.setSpeed.code].filter((code) => !answeredEarlier.has(code));
    const frames = written.filter(
      (frame) => frame.length > 1 && unchecked.includes(envelope.unwrap(frame, 'host').code ?? 0),
    );
    // The first may only use up an objection or finish half a frame.
    for (const frame of [...frames, ...frames]) virtual.receive(frame);
    return frames.length > 0 && (isSame(virtual.display().scene, wanted.scene) || !virtual.display().on);
  },

  /** Areas are missing after a restart that cost no frame. */
  'onbon-bx5'({ virtual, hasRestartedUnseen }, wanted) {
    const boxes = (display: Display): Set<string> => new Set(zonesOf(display).map(({ box }) => JSON.stringify(box)));
    return hasRestartedUnseen && boxes(virtual.display()).size < boxes(wanted).size;
  },
};
