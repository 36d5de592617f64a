import { formatWallTime } from '../../bytes/wall-time.ts';
import { isProblem } from '../../messages/problem.ts';
import { smallestBmp } from '../../raster/bmp.ts';
import { isSame, type Scene } from '../../show/scene.ts';
import { Channel } from '../channel.ts';
import type { Command } from '../command.ts';
import { withRestarts, type Conversation } from '../conversation.ts';
import { fromPercent } from '../effects.ts';
import { Fence, insisting } from '../fence.ts';
import { job, runner } from '../jobs.ts';
import { settingsOf, type Driver } from '../protocol.ts';
import type { Sign, SignFacts } from '../sign.ts';
import { commands, LEVELS } from './commands.ts';
import { ANY_ADDRESS, envelope } from './envelope.ts';
import { SCREENSHOT_FILE } from './file-commands.ts';
import { planOf } from './plan.ts';
import { RESULT } from './results.ts';
import { picturePath, settings } from './settings.ts';
import { download, upload } from './transfer.ts';

const TIMEOUT_MS = 2000;
const RESTARTS = 2;
const [NOW, UNCHANGED] = [{ kind: 'now' }, { kind: 'unchanged' }] as const;

const channelTo = (address: number): Channel =>
  new Channel(envelope, { timeoutMs: TIMEOUT_MS, address, wildcard: address === ANY_ADDRESS });

/** For questions where a refusal is as good as an answer. */
function* unlessRefused<Result>(conversation: Conversation<Result>): Conversation<Result | undefined> {
  try {
    return yield* conversation;
  } catch (error) {
    if (isProblem(error, 'refused')) return undefined;
    throw error;
  }
}

function* factsFrom(channel: Channel): Conversation<SignFacts> {
  const answer = yield* channel.exchange(commands.readStatus, {});
  if (!answer) return {};
  const { width, height, primaries, depth, major, minor } = answer.values;
  const colors = primaries < 2 ? 'mono' : primaries === 2 ? 'rg' : depth > 1 ? 'full' : '7';
  return { width, height, colors, firmware: `${major}.${minor}`, address: answer.packet.address };
}

export function createDriver(sign: Sign): Driver {
  const chosen = settingsOf(settings, sign);
  const channel = channelTo(sign.address);
  const fence = new Fence(insisting(() => channel.send(commands.readBrightness, {}, { incidental: true })));

  /** No reply names its request, so all are of one kind. */
  function* ask<Request, Reply>(command: Command<Request, Reply>, values: Request): Conversation<Reply> {
    yield* fence.before('reply');
    return yield* channel.ask(command, values);
  }

  function* tell<Request>(command: Command<Request>, values: Request): Conversation {
    yield* ask(command, values);
  }

  function* show(scene: Scene, shown?: Scene): Conversation {
    const { pictures, playlist, notices } = planOf(scene, sign, chosen);
    const stored = shown && planOf(shown, sign, chosen).pictures;
    const files = [...pictures]
      .filter(([name, bitmap]) => !isSame(stored?.get(name), bitmap))
      .map(([name, bitmap]) => ({
        name: picturePath(chosen, `${name}.bmp`),
        file: smallestBmp(bitmap, chosen.trueColor ? [24] : undefined),
      }));
    for (const notice of notices) yield { kind: 'notice', notice };
    yield* withRestarts(RESTARTS, function* () {
      for (const { name, file } of [...files, playlist]) yield* upload(ask, name, file, chosen.blockSize);
      if (chosen.dialect === 'json') yield* tell(commands.showPlaylist, { playlist: chosen.playlist });
    });
  }

  function* fetchFile(name: string): Conversation<{ file: Uint8Array }> {
    return { file: yield* download(ask, name) };
  }

  const jobs = [
    job(commands.takeScreenshot, () => fetchFile(SCREENSHOT_FILE)),
    job(commands.downloadFile, ({ name }) => fetchFile(name)),
    job(commands.uploadFile, function* ({ name, file }) {
      yield* withRestarts(RESTARTS, () => upload(ask, name, file, chosen.blockSize));
      return { status: RESULT.ok };
    }),
  ];

  return {
    run: runner(jobs, ask),
    show,
    *probe() {
      return (yield* unlessRefused(factsFrom(channelTo(ANY_ADDRESS)))) ?? {};
    },
    readSize: () => factsFrom(channel),
    *setBrightness(percent) {
      const level = fromPercent(percent, LEVELS);
      if (chosen.dialect === 'json') yield* tell(commands.setBrightness, { mode: 'manual', level });
      else {
        yield* tell(commands.setBrightnessMode, { mode: 'manual' });
        yield* tell(commands.setColorBrightness, { red: level, green: level, blue: level });
      }
    },
    setPower: (on) => tell(commands.switchDisplay, on ? { on: NOW, off: UNCHANGED } : { on: UNCHANGED, off: NOW }),
    setClock: (now) => tell(commands.setClock, { clock: formatWallTime(now) }),
  };
}
