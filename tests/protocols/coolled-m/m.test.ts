import { describe, expect, test } from 'vitest';
import { fromHex } from '../../../src/bytes/bytes.ts';
import { commands } from '../../../src/protocols/coolled-m/commands.ts';
import { protocol } from '../../../src/protocols/coolled-m/index.ts';
import { decodeProgram, encodeProgram } from '../../../src/protocols/coolled-m/program.ts';
import { decompress } from '../../../src/protocols/coolled/programs/lzss.ts';
import { rehearse, Stage } from '../../../src/protocols/rehearse.ts';
import { createBitmap, crop } from '../../../src/raster/bitmap.ts';
import { RED } from '../../../src/raster/colors.ts';
import { onlyZone } from '../../../src/show/scene.ts';
import { finish, useSimulatedClock } from '../../support/clock.ts';
import { picture, rowsOf } from '../../support/pictures.ts';
import { dotsScene, signOf } from '../../support/scenes.ts';
import { captures, hasShared } from '../../support/shared.ts';
import { codesOf, connected, fieldsOf, frameOf, hexOf, letteredScene, uploadedIn } from '../coolled/support.ts';

useSimulatedClock();

const sign = signOf(protocol);
const onPanel = (...rows) => crop(picture(...rows), { x: 0, y: 0, width: rows[0].length, height: 16 });

function programIn(frames) {
  const { length } = fieldsOf(commands.startProgram, 'request', hexOf(frames[0]));
  return decodeProgram(decompress(uploadedIn(frames, commands.uploadProgram), length));
}

function send(scene, to = sign) {
  const { frames, display, notices } = rehearse(protocol, to, 'bluetooth', scene);
  const glyphs = programIn(frames).glyphs.map(({ width, colorNumber }) => [width, colorNumber]);
  return { glyphs, rows: rowsOf(onlyZone(display.scene).content.bitmaps[0]), notices: notices.map(({ en }) => en) };
}

describe.skipIf(!hasShared)('the vendor’s app and a real CoolLEDM', () => {
  const captured = (words) => captures('coolled-m').filter(({ means }) => means.startsWith(words));

  test.each([
    ['password', 'checkPassword', { password: '000000' }, [{ status: 0 }]],
    ['device info', 'readInfo', {}, [{ on: true, level: 255, flip: 0 }]],
    ['music', 'showBars', { style: 5, heights: [3, 1, 2, 3, 2, 1, 1, 0] }, []],
    ['program already', 'startProgram', { crc: 0xd34dd594, length: 126, slot: 0, slotCount: 1 }, [{ status: 1 }]],
  ])('%s', (words, name, request, answers) => {
    const [{ frames, replies = [] }] = captured(words);
    expect(fieldsOf(commands[name], 'request', frames[0])).toEqual(request);
    expect([frameOf(commands[name], request)]).toEqual(frames);
    expect(replies.map((hex) => fieldsOf(commands[name], 'reply', hex))).toEqual(answers);
  });

  describe.each([
    { text: 'foo', widths: [8, 10, 9], total: 81 },
    { text: 'bar', widths: [10, 10, 9], total: 89 },
  ])('“$text”', ({ text, widths, total }) => {
    const capture = () => captured('text program').find(({ input }) => input.text === text);
    const glyphs = widths.map((width) => ({ width, colorNumber: 1 }));
    const motion = { effect: 'left', speed: 247, stay: 3 };

    test('our program for its glyphs is the captured one', () => {
      const { program_hex } = capture();
      const { strip, ...fields } = decodeProgram(fromHex(program_hex));
      expect(fields).toEqual({ glyphs, motion });
      expect(hexOf(encodeProgram({ strip, glyphs, motion }, sign))).toBe(program_hex);
    });

    test('its frames are reproduced from their fields, and get the real panel’s answers', () => {
      const { frames, replies } = capture();
      const start = fieldsOf(commands.startProgram, 'request', frames[0]);
      const piece = fieldsOf(commands.uploadProgram, 'request', frames[1]);
      expect([start, piece]).toMatchObject([
        { slot: 0, slotCount: 1 },
        { total, index: 0 },
      ]);
      expect([frameOf(commands.startProgram, start), frameOf(commands.uploadProgram, piece)]).toEqual(frames);

      const panel = protocol.virtualSign(sign, 'bluetooth');
      expect(frames.flatMap((hex) => panel.receive(fromHex(hex))).map(hexOf)).toEqual(replies);
      expect(panel.receive(fromHex(frames[0])).map(hexOf)).toEqual(captured('program already')[0].replies);
      expect(panel.display().scene.pages).toMatchObject([{ seconds: 3, zones: [{ effect: 'left', speed: 97 }] }]);
    });
  });

  test('the panel draws the captured “foo”', () => {
    const panel = protocol.virtualSign(sign, 'bluetooth');
    for (const hex of captured('text program')[0].frames) panel.receive(fromHex(hex));
    const rows = rowsOf(onlyZone(panel.display().scene).content.bitmaps[0]);
    expect([rows[0], rows[5], rows[14]]).toEqual([
      '..RRRR.....................',
      'RRRR......RRRRR.....RRRRR..',
      'RRRR......RRRRR.....RRRRR..',
    ]);
  });
});

describe('lettering', () => {
  test('is cut where a letter or a colour starts', () => {
    const { glyphs, rows, notices } = send(letteredScene(sign, onPanel('RR.RRR..GGBB.YMCW'), 'left'));
    expect(glyphs).toEqual([
      [3, 1],
      [5, 1],
      [2, 4],
      [3, 6],
      [1, 3],
      [1, 2],
      [1, 5],
      [1, 7],
    ]);
    expect([rows[0], notices]).toEqual(['RR.RRR..GGBB.YMCW', []]);
  });

  test('is cut at the edge of each screen, and into glyphs of at most 16 columns', () => {
    const narrow = { ...sign, width: 20 };
    const scene = letteredScene(narrow, createBitmap(20, 16, RED), 'up');
    onlyZone(scene).content.bitmaps.push(createBitmap(20, 16, RED));
    expect(send(scene, narrow).glyphs.map(([width]) => width)).toEqual([16, 4, 16, 4]);
  });

  test('with colours above each other takes the commoner, and says so', () => {
    const { rows, notices } = send(letteredScene(sign, onPanel('R', 'G', 'G'), 'left'));
    expect([rows.slice(0, 4), notices]).toEqual([['G', 'G', 'G', '.'], [expect.stringContaining('each column')]]);
  });

  test('takes its colour numbers from the settings', () => {
    const corrected = { ...sign, settings: { green: 2, magenta: 4 } };
    const { glyphs, rows } = send(letteredScene(sign, onPanel('GM'), 'left'), corrected);
    expect([glyphs, rows[0]]).toEqual([
      [
        [1, 2],
        [1, 4],
      ],
      'GM',
    ]);
  });
});

test('a picture shows in its commonest colour, with a notice if it had others', () => {
  expect(send(dotsScene(sign, onPanel('C.CC'), 'left')).notices).toEqual([]);
  const { rows, notices } = send(dotsScene(sign, onPanel('R.CC'), 'left'));
  expect([rows[0], notices]).toEqual(['C.CC', ['This panel shows a picture in one colour.']]);
});

test('the test pattern has each digit in its own colour number', () => {
  const stage = new Stage(protocol, { ...sign, width: 32 }, 'bluetooth');
  const { frames } = stage.play(stage.driver.run(commands.showColorNumbers, {}));
  expect(programIn(frames).glyphs.map(({ colorNumber }) => colorNumber)).toEqual([1, 2, 3, 4, 5, 6, 7]);
  expect(rowsOf(onlyZone(stage.virtual.display().scene).content.bitmaps[0])[4]).toBe(
    'RRR.MMM.YY....G.CC..BBB..W......',
  );
});

test('an unacknowledged upload is confirmed only once the panel says that it has the program', async () => {
  const { link, transport, sent } = connected(protocol);
  await finish(link.connect());
  transport.mischief.reply = (bytes) => (hexOf(bytes).startsWith('0100050207') ? [] : [{ bytes }]);
  expect((await finish(link.send(letteredScene(sign, onPanel('RR'), 'left')))).kind).toBe('confirmed');
  expect(codesOf(sent).slice(2)).toEqual([2, 3, 3, 3, 0x1f, 2]);
});
