import { basicCommands } from './basic.ts';
import { planCommands } from './plans.ts';
import { programmeCommands } from './programmes.ts';
import { variableCommands } from './variables.ts';
import { windowCommands } from './windows.ts';

export const commands = {
  ...windowCommands,
  ...basicCommands,
  ...variableCommands,
  ...programmeCommands,
  ...planCommands,
};
