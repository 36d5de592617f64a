// Our own capitals for five rows, where no bundled font reaches. Small letters are drawn as capitals.
import { partOf } from '../src/text/font-files.ts';
import { blankGlyph, cutToInk, drawGlyph, type Glyph } from '../src/text/glyph.ts';

const ROWS = 5;
const SPACE = 2;

/** Each block is a row of characters, then their dots, a space between one character and the next. */
const SHEET = String.raw`
A   B   C   D   E   F   G    H   I   J   K    L   M     N    O    P   Q    R   S   T
.#. ##. .## ##. ### ### .### #.# ### ..# #..# #.. #...# #..# .##. ##. .##. ##. .## ###
#.# #.# #.. #.# #.. #.. #... #.# .#. ..# #.#. #.. ##.## ##.# #..# #.# #..# #.# #.. .#.
### ##. #.. #.# ##. ##. #.## ### .#. ..# ##.. #.. #.#.# #.## #..# ##. #..# ##. .#. .#.
#.# #.# #.. #.# #.. #.. #..# #.# .#. #.# #.#. #.. #...# #..# #..# #.. #.#. #.# ..# .#.
#.# ##. .## ##. ### #.. .### #.# ### .#. #..# ### #...# #..# .##. #.. .#.# #.# ##. .#.

U    V   W     X   Y   Z   0   1   2   3   4   5   6   7   8   9   Ł    °
#..# #.# #...# #.# #.# ### ### .#. ### ### #.# ### ### ### ### ### .#.. ###
#..# #.# #...# #.# #.# ..# #.# ##. ..# ..# #.# #.. #.. ..# #.# #.# .##. #.#
#..# #.# #.#.# .#. .#. .#. #.# .#. ### .## ### ### ### .#. ### ### ##.. ###
#..# #.# ##.## #.# .#. #.. #.# .#. #.. ..# ..# ..# #.# .#. #.# ..# .#.. ...
.##. .#. #...# #.# .#. ### ### ### ### ### ..# ### ### .#. ### ### .### ...

! "   #     $   %    &    ' (  )  *   +   ,  -   . /   : ;  <   =   >   ?   @
# #.# .#.#. .## #..# .#.. # .# #. #.# ... .. ... . ..# . .. ..# ... #.. ##. .###.
# #.# ##### ##. ...# #.#. # #. .# .#. .#. .. ... . ..# # .# .#. ### .#. ..# #...#
# ... .#.#. ### .##. .#.. . #. .# #.# ### .. ### . .#. . .. #.. ... ..# .#. #.###
. ... ##### .## #... #.## . #. .# ... .#. .# ... . #.. # .# .#. ### .#. ... #.##.
# ... .#.#. ##. #..# .### . .# #. ... ... #. ... # #.. . #. ..# ... #.. .#. .#...

[  \   ]  ^   _   {   | }   ~
## #.. ## .#. ... .## # ##. ....
#. #.. .# #.# ... .#. # .#. .#.#
#. .#. .# ... ... ##. # .## #.#.
#. ..# .# ... ... .#. # .#. ....
## ..# ## ... ### .## # ##. ....`;

/** Letters a row shorter, to make room for an accent. */
const SHORT_SHEET = String.raw`
A   C   D   E   G    I   L   N    O    R   S   T   U    Y   Z
.#. .## ##. ### .##. ### #.. #..# .##. ### .## ### #..# #.# ###
#.# #.. #.# ##. #... .#. #.. ##.# #..# #.# ##. .#. #..# #.# .##
### #.. #.# #.. #.## .#. #.. #.## #..# ##. ..# .#. #..# .#. #..
#.# .## ##. ### .### ### ### #..# .##. #.# ##. .#. .##. .#. ###`;

/** One row cannot tell a circumflex from a caron or a tilde: each is a bar. */
const ABOVE: Record<string, string> = {
  '\u0300': '#..',
  '\u0301': '..#',
  '\u0302': '###',
  '\u0303': '###',
  '\u0304': '###',
  '\u0306': '###',
  '\u0307': '.#.',
  '\u0308': '#.#',
  '\u030a': '.#.',
  '\u030b': '.##',
  '\u030c': '###',
};
const BELOW: Record<string, string> = { '\u0327': '.#.', '\u0328': '..#' };

function rowsOfEach(sheet: string): Map<string, string[]> {
  const entries = sheet
    .trim()
    .split('\n\n')
    .flatMap((block) => {
      const [characters = [], ...rows] = block.split('\n').map((line) => line.split(/ +/));
      return characters.map((character, index) => [character, rows.map((row) => row[index] ?? '')] as const);
    });
  return new Map(entries);
}

const [LETTERS, SHORT_LETTERS] = [rowsOfEach(SHEET), rowsOfEach(SHORT_SHEET)];

function accented(capital: string): string[] | undefined {
  const [base = '', mark = ''] = capital.normalize('NFD');
  const [rows, above, below] = [SHORT_LETTERS.get(base), ABOVE[mark], BELOW[mark]];
  if (!rows) return undefined;
  const widen = (accent: string): string => (rows[0]?.length === 4 ? accent.slice(0, 2) + accent.slice(1) : accent);
  if (above) return [widen(above), ...rows];
  return below ? [...rows, widen(below)] : undefined;
}

export function tinyGlyphs(): [code: number, glyph: Glyph][] {
  const glyphs: [number, Glyph][] = [[0x20, blankGlyph(SPACE)]];
  for (let code = 0x21; partOf(code) === 'latin'; code++) {
    const capital = String.fromCharCode(code).toUpperCase();
    const rows = LETTERS.get(capital) ?? accented(capital);
    if (!rows) continue;
    const box = { x: 0, y: -ROWS, width: rows[0]?.length ?? 0, height: ROWS };
    glyphs.push([code, cutToInk(drawGlyph(box, box.width + 1, (x, y) => rows[y + ROWS]?.[x] === '#'))]);
  }
  return glyphs;
}
