import { t, type Phrase } from '../../base/phrase.ts';

export const sendWarning = t(
  'Sending deletes the messages stored on this sign. It cannot be undone.',
  '发送会删除此屏幕中保存的内容，且无法恢复。',
);

export const writesFlash = t(
  'The sign stores this message, and very frequent sending wears out its memory. A still message that is not kept causes no wear.',
  '屏幕会保存此内容，过于频繁地发送会损耗其存储器。静止且不需断电保留的内容不会造成损耗。',
);
export const movesOnLeaving = t(
  'The message appears at once, and moves only as it leaves. To scroll it in too, use the sign’s own font.',
  '内容会立即出现，仅在退出时移动。如需移入效果，请使用屏幕自带字体。',
);
export const cannotBlink = t('This sign’s clock cannot blink.', '此屏幕的时钟不能闪烁。');
export const regionsDrift = t(
  'Each area turns its pages by itself, so the areas can fall out of step.',
  '各区域独立翻页，可能不同步。',
);
export const zonesOverlap = t(
  'Some areas overlap, so one hides part of another. Move them apart.',
  '有区域重叠，会互相遮挡。请将它们分开。',
);
export const pagesFlattened = t(
  'The areas of each page move together, with the first one’s effect. To move them separately, give every page the same areas.',
  '每页的各区域会一起切换，并使用第一个区域的效果。如需分别切换，请让所有页面使用相同的区域。',
);
export const leftOut = t(
  'The clock is left out. To keep it, give every page the same areas.',
  '时钟不会显示。如需保留，请让所有页面使用相同的区域。',
);
export const stayShortened = (seconds: number): Phrase =>
  t(`On this sign a page stays for ${seconds} s at most.`, `此屏幕每屏最多停留 ${seconds} 秒。`);

export const tooManyScreens = (count: number, limit: number): Phrase =>
  t(
    `The message needs ${count} screens, and this sign holds ${limit}. Shorten it, or use the sign’s own font.`,
    `有区域需要 ${count} 屏，而此屏幕最多容纳 ${limit} 屏。请缩短内容，或改用屏幕自带字体。`,
  );
export const oneTextOnly = t(
  'Text in the sign’s own font cannot take turns with other pages. Use one page, or Dotsign’s fonts.',
  '使用屏幕自带字体的文字不能与其他页面轮流显示。请只用一页，或改用 Dotsign 的字体。',
);
export const noAnalogueClock = t(
  'This sign has no analogue clock. Choose a digital one.',
  '此屏幕不支持模拟时钟。请选择数字时钟。',
);
export const lostMessage = t('The sign lost the message while it was being sent.', '屏幕在发送过程中丢失了内容。');
export const lostMessageAdvice = t('Check its power supply, then try again.', '请检查其电源，然后重试。');
