// The page's Device, and what the person sees of it: one thing under way at a time, with its progress and outcome.
import { isSame } from '../../base/equality.ts';
import { verbatim, type Phrase } from '../../base/phrase.ts';
import { asProblem, isProblem, type Problem } from '../../base/problem.ts';
import type { Device, Outcome, Progress } from '../../device/device.ts';
import { entryOf, signAdvertisedAs } from '../../drivers/catalogue.ts';
import type { Link } from '../../link/link.ts';
import type { Transport } from '../../link/transport.ts';
import * as words from '../../messages/app.ts';
import type { Command } from '../../protocol/command.ts';
import type { Conversation } from '../../protocol/conversation.ts';
import type { Driver } from '../../protocol/protocol.ts';
import type { Medium, SignFacts } from '../../protocol/sign.ts';
import { withWakeLock } from '../../transports/web/wake-lock.ts';
import { editor } from './editor.svelte.ts';
import { feedback, type About } from './feedback.svelte.ts';
import { preferences } from './preferences.ts';
import { chooseTransport, loadConnecting, usualRoute, type Route } from './routes.ts';
import { chosen, identityOf } from './sign.svelte.ts';
import { simulation } from './simulation.svelte.ts';

export type Job<Result> = (device: Device, signal: AbortSignal) => Promise<Outcome<Result>>;

class Connection {
  device: Device | undefined = $state.raw();
  route: Route | 'virtual' | undefined = $state();
  /** What the connected board has said about itself. */
  facts: SignFacts = $state.raw({});
  progress: Progress | undefined = $state.raw();
  #running: AbortController | undefined = $state.raw();
  #target: string | undefined = $state();
  #isOpen = $state(false);
  #unanswered: { readonly problem: Problem; readonly route: Route | 'virtual' } | undefined = $state.raw();
  /** The settings with which something on this port has answered. */
  #answeredAs: string | undefined = $state();

  readonly busy: boolean = $derived(this.#running !== undefined);
  readonly link: Link | undefined = $derived(this.device?.link);
  readonly medium: Medium | undefined = $derived(this.link?.transport.medium);

  /** The Bluetooth sign that is connected, or else the last one of this kind. */
  readonly panelName: string | undefined = $derived(
    this.route === 'bluetooth'
      ? this.link?.transport.name
      : this.route
        ? undefined
        : preferences.get(`panel.${chosen.protocol.id}`) || undefined,
  );
  /** The preference that holds this sign's brightness and power. */
  readonly levelsKey: string = $derived(`levels.${this.#signKey()}`);
  readonly isConnected: boolean = $derived(this.#isOpen && this.#fits());
  readonly hasAnswered: boolean = $derived(this.#answeredAs === identityOf(chosen.sign));
  /** The failure on show is that of a sign which has never answered, and so may be of another kind. */
  readonly isUnknownSign: boolean = $derived(!!feedback.alert && feedback.alert === this.#unanswered?.problem);
  readonly offersIdentify: boolean = $derived(this.isUnknownSign && this.#unanswered?.route === 'serial');

  constructor() {
    chosen.onChange = () => this.device?.retarget(chosen);
  }

  async connect(route: Route | 'virtual'): Promise<void> {
    await this.exclusively(async (signal) => this.#report(await this.#open(route, signal)));
  }

  async disconnect(): Promise<void> {
    this.cancel();
    const { device } = this;
    this.device = this.route = undefined;
    this.facts = {};
    this.#isOpen = false;
    simulation.end();
    feedback.tell(words.disconnected, 'plain', { detail: words.willAsk });
    await device?.close();
  }

  cancel(): void {
    this.#running?.abort();
  }

  /**
   * Does something that a person asked for, and says how it ended. `about` is asked what that was once it is done.
   * Gives nothing if something else is under way.
   */
  perform<Result>(
    job: Job<Result>,
    doing: Phrase = words.working,
    about?: () => About,
  ): Promise<Outcome<Result> | undefined> {
    return this.exclusively(async (signal) => {
      const opened = this.#fits() ? undefined : await this.#open(this.#nextRoute(), signal);
      if (opened?.kind === 'failed') return this.#report(opened);
      if (!this.device) return undefined;
      feedback.tell(doing);
      return this.#report(await job(this.device, signal), about);
    });
  }

  /** `what` names it in the status. */
  run<Result>(
    converse: (driver: Driver) => Conversation<Result> | undefined,
    what?: Phrase,
  ): Promise<Outcome<Result> | undefined> {
    return this.perform((device, signal) => device.run(converse, { signal }), words.working, untilEdited(what));
  }

  /** Gives the sign's reply, if there was one. */
  async runCommand(command: Command, values: unknown): Promise<unknown> {
    const outcome = await this.perform(
      (device, signal) => device.runCommand(command, values, { signal }),
      words.working,
      untilEdited(command.name),
    );
    return outcome && outcome.kind !== 'failed' ? outcome.result : undefined;
  }

  /** For what goes on sending by itself: the device, connected if need be, or nothing if that failed. */
  async ready(): Promise<Device | undefined> {
    const outcome = await this.perform((device, signal) => device.connect({ signal }), words.connecting);
    if (!this.busy) this.#tellState();
    return outcome && outcome.kind !== 'failed' ? this.device : undefined;
  }

  /** For the tools: the page's port, or a new one on which nothing has been said. Call it within the press. */
  async port(route?: 'serial'): Promise<Link> {
    const fits = route ? this.route === route : this.#fits();
    const wanted = route ?? this.#nextRoute();
    const device = (fits && this.device) || (await this.#attach(wanted, await this.#choose(wanted)));
    device.release();
    return device.link;
  }

  /** Runs `work` as the one thing under way, with Cancel on offer and the screen awake. What it throws is the alert. */
  async exclusively<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result | undefined> {
    if (this.#running) return undefined;
    const running = (this.#running = new AbortController());
    feedback.alert = feedback.toast = undefined;
    try {
      return await withWakeLock(() => work(running.signal));
    } catch (error) {
      this.#report({ kind: 'failed', problem: asProblem(error) });
      return undefined;
    } finally {
      this.#running = this.progress = undefined;
      this.#isOpen = this.link?.isOpen ?? false;
    }
  }

  learn(facts: SignFacts): void {
    this.facts = { ...this.facts, ...facts };
    chosen.adopt(facts);
  }

  /** For when something other than the person's own choice has changed the kind of sign under a Bluetooth link. */
  async detectFromName(): Promise<void> {
    if (this.link && this.route === 'bluetooth' && chosen.protocol.links.bluetooth)
      await followName(this.link.transport.name);
  }

  /** Something has answered with the present settings. */
  noteAnswer(): void {
    this.#answeredAs = identityOf(chosen.sign);
  }

  #signKey(): string {
    if (this.route === 'virtual') return 'virtual';
    return (chosen.name && chosen.savedAs?.id) ?? `${identityOf(chosen.sign)} ${this.panelName ?? ''}`;
  }

  #tellState(): void {
    if (this.link?.isOpen) feedback.tell(words.connected(this.#deviceName()));
    else if (this.link) this.#tellDropped();
    else feedback.tell(words.notConnected, 'plain', { detail: words.willAsk });
  }

  #tellDropped(): void {
    feedback.tell(words.dropped, 'unsure', { detail: words.reconnects });
  }

  /** Whether the port can still reach the chosen sign. */
  #fits(): boolean {
    if (this.route === 'virtual') return simulation.isOf(chosen.sign);
    if (this.route === 'network' && this.#target !== chosen.sign.target) return false;
    return this.medium !== undefined && this.medium in chosen.protocol.links;
  }

  #nextRoute(): Route | 'virtual' {
    return this.route === 'virtual' ? 'virtual' : usualRoute(chosen.protocol, chosen.sign);
  }

  async #choose(route: Route | 'virtual'): Promise<Transport> {
    if (route === 'virtual') return simulation.start();
    if (route === 'network' && !chosen.sign.target) await (await loadConnecting()).askForTarget();
    const transport = await chooseTransport(route, chosen.sign);
    simulation.end();
    return transport;
  }

  async #attach(route: Route | 'virtual', transport: Transport): Promise<Device> {
    const { deviceOn, linkOver } = await loadConnecting();
    await this.device?.close();
    const link = linkOver(transport);
    link.listen({
      lost: () => {
        this.#isOpen = false;
        if (!this.busy) this.#tellDropped();
      },
      // Whatever plays by itself connects again without a press.
      traffic: () => (this.#isOpen = this.link?.isOpen ?? false),
    });
    [this.route, this.facts, this.#target, this.#answeredAs] = [route, {}, chosen.sign.target, undefined];
    // A simulated sign has nothing to lose.
    return (this.device = deviceOn(link, chosen, {
      askPassword,
      erase: route === 'virtual',
      onFacts: (facts) => this.learn(facts),
    }));
  }

  async #open(route: Route | 'virtual', signal: AbortSignal): Promise<Outcome> {
    const transport = await this.#choose(route);
    feedback.tell(words.connecting);
    const renamed =
      route === 'hid'
        ? await (await loadConnecting()).followUsbId(transport)
        : route === 'bluetooth' && (await followName(transport.name));
    const outcome = await (await this.#attach(route, transport)).connect({ signal });
    if (outcome.kind === 'failed') {
      this.#noteSilence(outcome.problem);
      await this.disconnect();
      return outcome;
    }
    if (route !== 'virtual') {
      preferences.set(`route.${chosen.protocol.id}`, route);
      preferences.set(`panel.${chosen.protocol.id}`, this.panelName ?? '');
    }
    const detail = renamed ? words.drivenAs(entryOf(chosen.protocol.id).name) : undefined;
    feedback.tell(words.connected(this.#deviceName()), 'good', { detail });
    return outcome;
  }

  #noteSilence(problem: Problem): void {
    const { route } = this;
    if (route && isProblem(problem, 'silent', 'garbled') && !this.hasAnswered) this.#unanswered = { problem, route };
  }

  #deviceName(): Phrase {
    return this.route === 'virtual' ? words.simulatedSign : verbatim(this.link?.transport.name ?? '');
  }

  #report<Result>(outcome: Outcome<Result>, about?: () => About): Outcome<Result> {
    if (outcome.kind === 'failed') {
      const { problem } = outcome;
      this.#noteSilence(problem);
      feedback.fail(problem);
      this.#tellState();
    } else if (about) {
      if (outcome.kind === 'confirmed') this.noteAnswer();
      feedback.conclude(outcome, this.route === 'virtual', about());
    }
    return outcome;
  }
}

/** For a job that leaves the message as it is. */
function untilEdited(what: Phrase | undefined): () => About {
  const { show } = editor;
  return () => ({ detail: what && words.sentence(what), holds: () => editor.show === show });
}

async function askPassword(problem: Problem): Promise<string | undefined> {
  feedback.fail(problem);
  const password = await feedback.ask(problem.inFull, { label: words.password, secret: true });
  if (password === undefined) return undefined;
  feedback.alert = undefined;
  chosen.adopt({ settings: { password } });
  return password;
}

/** Takes what a Bluetooth name implies, and says whether that is another family. */
async function followName(name: string): Promise<boolean> {
  const present = chosen.sign;
  const named = await signAdvertisedAs(name, present, chosen.protocolPinned);
  if (!isSame(named, present)) await chosen.load(named);
  return named.protocol !== present.protocol;
}

export const connection = new Connection();
