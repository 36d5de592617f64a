// Each sign's brightness and power, as this browser last set them. Few boards can be asked.
import * as words from '../../messages/app.ts';
import { connection } from './connection.svelte.ts';
import { preferences } from './preferences.ts';

interface Remembered {
  readonly percent?: number;
  readonly on?: boolean;
}

class Levels {
  present: Remembered = $derived({ ...(preferences.read(connection.levelsKey) as Remembered | undefined) });
  #wanted = 0;

  /** A value that is chosen while another is on its way follows it. */
  async setBrightness(percent: number): Promise<void> {
    this.#wanted = percent;
    const outcome = await connection.run((driver) => driver.setBrightness?.(percent), words.brightnessIs(percent));
    if (!outcome || outcome.kind === 'failed') return;
    this.#remember({ percent });
    if (this.#wanted !== percent) await this.setBrightness(this.#wanted);
  }

  async setPower(on: boolean): Promise<void> {
    const outcome = await connection.run((driver) => driver.setPower?.(on), on ? words.switchedOn : words.switchedOff);
    if (outcome && outcome.kind !== 'failed') this.#remember({ on });
  }

  #remember(changes: Remembered): void {
    preferences.write(connection.levelsKey, (this.present = { ...this.present, ...changes }));
  }
}

export const levels = new Levels();
