// Which way each saved sign is reached. A browser lets a page keep neither ports nor panels, so this lasts one visit.
import { SvelteMap } from 'svelte/reactivity';
import type { Subject, Wire } from '../../../link/wire.ts';
import { chooseTransport, usualRoute, type Route } from '../../state/routes.ts';
import { wireOver } from './wire-over.ts';

/** A cable or a Bluetooth panel that was picked for the group. */
export interface Device {
  readonly route: Route;
  readonly wire: Wire;
}

class Devices {
  all: readonly Device[] = $state.raw([]);
  /** By the saved sign's id. One without is on the page's own cable, or at its network address. */
  readonly assigned = new SvelteMap<string, Device>();

  /** Call it within the press. */
  async choose(id: string, subject: Subject, route: Route): Promise<void> {
    const device = { route, wire: wireOver(await chooseTransport(route, subject.sign), subject) };
    this.all = [...this.all, device];
    this.assigned.set(id, device);
  }

  /** A sign that was saved without a network address is on a cable, if a cable is its only other way. */
  routeOf(id: string, { protocol, sign }: Subject): Route {
    const isWired = !sign.target && protocol.links.serial && !protocol.links.bluetooth;
    return this.assigned.get(id)?.route ?? (isWired ? 'serial' : usualRoute(protocol, sign));
  }
}

export const devices = new Devices();
