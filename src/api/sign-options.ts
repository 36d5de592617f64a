// A program's description of a sign, checked and made into a Sign.
import { verbatim } from '../base/phrase.ts';
import { Problem } from '../base/problem.ts';
import { checkName, checkShape, checkType } from '../bytes/check.ts';
import { checkRange, encode } from '../bytes/field.ts';
import { notAChoice } from '../messages/bytes.ts';
import { oneOf } from '../messages/options.ts';
import { settingsOf, type Protocol } from '../protocol/protocol.ts';
import { BAUD_RATES, LETTERINGS, MAX_SIGN_SIZE, PARITIES, type Sign } from '../protocol/sign.ts';
import { checkWiring } from './wiring-option.ts';

/** Whatever is left out is the protocol's default. */
export interface BoardOptions {
  readonly width?: number;
  readonly height?: number;
  readonly colors?: 'mono' | 'rg' | '7' | '64' | 'full';
  readonly address?: number;
  readonly lettering?: 'auto' | 'dots' | 'board';
  readonly keep?: boolean;
  /** What this sign does to its pictures, for Dotsign to make up for. "Check this sign" in the app finds it. */
  readonly wiring?: {
    /** The colours that appear when red, green and blue are sent. */
    readonly colorOrder?: 'rgb' | 'grb' | 'rbg' | 'bgr' | 'gbr' | 'brg';
    readonly inverted?: boolean;
    readonly mirror?: 'horizontal' | 'vertical' | 'both';
  };
  readonly settings?: Readonly<Record<string, unknown>>;
}

/** `base` with the stated changes. Throws an 'invalid' Problem that names the first one that is wrong. */
export function signWith(protocol: Protocol, base: Sign, changes: Partial<Sign>): Sign {
  const sign: Sign = { ...base, ...stated(changes), settings: { ...base.settings, ...stated(changes.settings ?? {}) } };
  const { addresses, settings } = protocol;
  checkRange(verbatim('width'), sign.width, { min: 1, max: MAX_SIGN_SIZE.width });
  checkRange(verbatim('height'), sign.height, { min: 1, max: MAX_SIGN_SIZE.height });
  checkRange(verbatim('baud'), sign.baudRate, BAUD_RATES);
  if (addresses && sign.address !== addresses.broadcast) checkRange(verbatim('address'), sign.address, addresses);
  checkType('colors', typeof sign.colors === 'string', 'text');
  if (!protocol.colorModes.includes(sign.colors)) {
    throw new Problem('invalid', notAChoice(verbatim('colors'), sign.colors), oneOf(protocol.colorModes));
  }
  checkName('parity', sign.parity, PARITIES);
  checkName('lettering', sign.lettering, LETTERINGS);
  if (sign.wiring !== undefined) checkWiring({ protocol, sign });
  const forms = settings?.form.fields ?? {};
  for (const [key, value] of Object.entries(stated(changes.settings ?? {}))) {
    // Any sign may be given a password, for when it asks for one.
    if (key !== 'password') checkName('setting', key, Object.keys(forms));
    if (forms[key] && forms[key].kind !== 'flag') checkShape(forms[key], value, key);
  }
  if (settings) encode(settings, settingsOf(settings, sign));
  return sign;
}

function stated<Values extends object>(values: Values): Partial<Values> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<Values>;
}
