import type { Range } from '../../bytes/form.ts';
import { struct } from '../../bytes/struct.ts';
import { passwordSetting } from './password.ts';

/** The scale of both speed and brightness. */
export const LEVELS: Range = { min: 0, max: 255 };

export const settings = struct({ password: passwordSetting });
