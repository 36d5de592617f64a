// Our own capitals for five rows, where no bundled font reaches. Small letters are drawn as capitals.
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

U    V   W     X   Y   Z   0   1   2   3   4   5   6   7   8   9   Ł    °   €    £
#..# #.# #...# #.# #.# ### ### .#. ### ### #.# ### ### ### ### ### .#.. ### ..## ..##
#..# #.# #...# #.# #.# ..# #.# ##. ..# ..# #.# #.. #.. ..# #.# #.# .##. #.# .#.. .#..
#..# #.# #.#.# .#. .#. .#. #.# .#. ### .## ### ### ### .#. ### ### ##.. ### ###. ###.
#..# #.# ##.## #.# .#. #.. #.# .#. #.. ..# ..# ..# #.# .#. #.# ..# .#.. ... .#.. .#..
.##. .#. #...# #.# .#. ### ### ### ### ### ..# ### ### .#. ### ### .### ... ..## ####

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

export function tinyGlyphs(): [code: number, glyph: Glyph][] {
  const glyphs = new Map([[0x20, blankGlyph(SPACE)]]);
  for (const block of SHEET.trim().split('\n\n')) {
    const [characters = [], ...rows] = block.split('\n').map((line) => line.split(/ +/));
    characters.forEach((character, index) => {
      const width = rows[0]?.[index]?.length ?? 0;
      const box = { x: 0, y: -ROWS, width, height: ROWS };
      const glyph = cutToInk(drawGlyph(box, width + 1, (x, y) => rows[y + ROWS]?.[index]?.[x] === '#'));
      for (const form of [character, character.toLowerCase()]) glyphs.set(form.charCodeAt(0), glyph);
    });
  }
  return [...glyphs].sort(([a], [b]) => a - b);
}
