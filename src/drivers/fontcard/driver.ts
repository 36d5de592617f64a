import { isProblem } from '../../base/problem.ts';
import { formatWallTime } from '../../base/wall-time.ts';
import type { Command, ReplyOf, RequestOf } from '../../protocol/command.ts';
import type { Conversation } from '../../protocol/conversation.ts';
import { fromPercent } from '../../protocol/effects.ts';
import type { Driver, DriverOptions } from '../../protocol/protocol.ts';
import { complete, writingBack } from '../../protocol/reply.ts';
import type { Sign, SignFacts, Medium } from '../../protocol/sign.ts';
import type { ColorMode } from '../../raster/colors.ts';
import { Card } from './card.ts';
import { batches, batchUpload } from './commands/batches.ts';
import { connection } from './commands/connection.ts';
import { fontUpload } from './commands/fonts.ts';
import { pictureUpload } from './commands/pictures.ts';
import { regions } from './commands/regions.ts';
import { BRIGHTNESS, screen } from './commands/screen.ts';
import { firmwareUpload, system } from './commands/system.ts';
import type { Upload } from './commands/upload.ts';
import { show } from './show.ts';
import { fetchBatch, sendFile } from './transfer.ts';

const UPLOADS: readonly Upload<unknown>[] = [firmwareUpload, fontUpload, batchUpload, pictureUpload];
/** These are for a card whose address is not known. */
const BY_UID: readonly Command[] = [connection.getAddressByUid, connection.setAddressByUid];
const TELL_ADDRESS: readonly Command[] = [connection.getAddress, connection.getAddressByUid];

const COLOR_MODES: Partial<Record<ReplyOf<typeof screen.getScan>['colors'], ColorMode>> = {
  mono: 'mono',
  rg: 'rg',
  rgb: '7',
  virtual: '7',
};

export function createDriver(sign: Sign, _: Medium, { lateReplies }: DriverOptions = {}): Driver {
  const card = new Card(sign.address, lateReplies);

  function* run(command: Command, values: unknown): Conversation<unknown> {
    const upload = UPLOADS.find(({ whole }) => whole === command);
    if (upload) {
      const { target, file } = values as RequestOf<typeof upload.whole>;
      yield* sendFile(card, upload, target, file);
      return {};
    }
    if (command === batches.readBatch) {
      return { file: yield* fetchBatch(card, (values as RequestOf<typeof batches.readBatch>).name) };
    }
    const answer = yield* BY_UID.includes(command)
      ? card.exchangeWithAny(command, values)
      : card.exchange(command, values);
    return answer && TELL_ADDRESS.includes(command) ? { address: answer.packet.address } : answer?.values;
  }

  function* probe(): Conversation<SignFacts> {
    try {
      const answer = yield* card.exchangeWithAny(screen.getSize, {});
      return { ...answer?.values, address: answer?.packet.address };
    } catch (error) {
      // A card on standby refuses, which identifies it too.
      if (isProblem(error, 'refused')) return {};
      throw error;
    }
  }

  return {
    run,
    probe,
    show: (scene, shown) => show(card, sign, scene, shown),
    setBrightness: (percent) => card.tell(screen.setBrightness, { level: fromPercent(percent, BRIGHTNESS) }),
    setPower: (on) => card.tell(system.setPower, { on }),
    setClock: (now) => card.tell(system.setTime, { time: formatWallTime(now) }),
    *hasWorkToLose() {
      if (card.isBroadcast) return true;
      const { count } = yield* card.ask(regions.countRegions, {});
      for (let index = 0; index < count; index++) {
        const region = yield* card.ask(regions.getRegion, yield* card.ask(regions.getRegionAt, { index }));
        // A short reply may not say, and then the person is asked.
        if (!Object.keys(region).includes('permanent') || region.permanent) return true;
      }
      return false;
    },
    *setMirrored(mirrored) {
      const scan = complete(yield* card.ask(screen.getScan, {}));
      yield* card.tell(writingBack(screen.setScan), { ...scan, mirrored });
    },
    *readSize() {
      const size = yield* card.ask(screen.getSize, {});
      const { colors } = yield* card.ask(screen.getScan, {});
      const mode = COLOR_MODES[colors];
      return { ...size, ...(mode && { colors: mode }) };
    },
  };
}
