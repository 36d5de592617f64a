// The command line's grammar. Each subcommand's code loads only when it is called.
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { verbatim, type Phrase } from '../base/phrase.ts';
import * as say from '../messages/cli.ts';
import * as help from '../messages/cli-help.ts';
import { didYouMean } from '../messages/options.ts';
import { DEFAULT_BRIDGE_PORT } from '../transports/bridge-protocol.ts';
import type { MessageFlags, SignFlags } from './flags.ts';
import { wrongCall, type WrongCall } from './report.ts';
import type { ServeFlags } from './serve.ts';
import { language } from './terminal.ts';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function withFlags(command: Command, flags: Readonly<Record<string, Phrase>>): Command {
  for (const [flag, meaning] of Object.entries(flags)) {
    const [name = '', repeats] = flag.split('…');
    if (repeats === undefined) command.option(name, meaning[language]);
    else command.option(name, meaning[language], collect);
  }
  return command;
}

export async function runProgram(args: readonly string[]): Promise<void> {
  const program = new Command('dotsign')
    .description(help.about[language])
    .usage('[options] | <command> [options]')
    .version(version, '-v, --version', help.version[language])
    .helpOption('-h, --help', help.help[language])
    .helpCommand('help [command]', help.help[language])
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: () => undefined });

  function subcommand(usage: string, { about, example }: help.Topic, flags: Readonly<Record<string, Phrase>>): Command {
    const command = program.command(usage).description(about[language]);
    return withFlags(command, flags).addHelpText('after', `\n${help.example[language]}\n  ${example.join('\n  ')}`);
  }

  const { json, target, protocol } = help.single;
  subcommand('send [text...]', help.send, {
    ...target,
    ...help.sign,
    ...help.message,
    ...help.sending,
    ...json,
  }).action(async (words: string[], flags: SignFlags & MessageFlags) => (await import('./send.ts')).send(words, flags));
  subcommand('preview [text...]', help.preview, {
    ...target,
    ...help.sign,
    ...help.message,
    ...help.out,
    ...json,
  }).action(async (words: string[], flags: SignFlags & MessageFlags) =>
    (await import('./preview.ts')).preview(words, flags),
  );
  subcommand('identify', help.identify, { ...target, ...json }).action(async (flags: SignFlags) =>
    (await import('./inspect.ts')).identify(flags),
  );
  subcommand('run <command> [field=value...]', help.run, {
    ...target,
    ...help.sign,
    ...help.single.erase,
    ...json,
  }).action(async (name: string, fields: string[], flags: SignFlags) =>
    (await import('./run.ts')).run(name, fields, flags),
  );
  subcommand('decode <hex...>', help.decode, { ...protocol, ...json }).action(async (hex: string[], flags: SignFlags) =>
    (await import('./inspect.ts')).decode(hex, flags),
  );
  subcommand('list [what]', help.list, { ...protocol, ...json }).action(
    async (what: string | undefined, flags: SignFlags) => (await import('./list.ts')).list(what, flags),
  );
  subcommand('hub <config>', help.hub, {}).action(async (file: string) => (await import('./hub/main.ts')).runHub(file));

  // Windows PowerShell drops the flags of `npm start -- --allow TARGET`, so a bare target is taken too.
  withFlags(program.argument('[target...]'), help.serving(DEFAULT_BRIDGE_PORT))
    .addHelpText('after', `\n${help.example[language]}\n  ${help.examples.join('\n  ')}`)
    .action(async (words: string[], flags: ServeFlags) => {
      const subcommands = program.commands.map((command) => command.name());
      await (await import('./serve.ts')).serve(words, flags, subcommands);
    });

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) throw inOurWords(error);
  }
}

function inOurWords({ code, message }: CommanderError): WrongCall {
  const quoted = /'([^]*?)'(?:$|\n\(| )/.exec(message)?.[1] ?? '';
  const near = /\(Did you mean (?:one of )?([^,?]+)/.exec(message)?.[1];
  const reasons: Partial<Record<string, Phrase>> = {
    'commander.unknownOption': say.unknownArgument(quoted),
    'commander.optionMissingArgument': say.needsValue(quoted.split(' ')[0] ?? ''),
    'commander.missingArgument': say.needsArgument(quoted),
    'commander.excessArguments': say.tooManyArguments,
    'commander.help': say.noSuchTopic,
  };
  const advice = near ? didYouMean(near) : /^-(?!-?[a-z])/i.test(quoted) ? say.textWithDash : say.seeHelp;
  return wrongCall(reasons[code] ?? verbatim(message), advice);
}
