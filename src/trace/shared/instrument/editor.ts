import MagicString from 'magic-string';
import { markers, type Program, type Site } from '../program.ts';
import { extentOf } from './parse.ts';
import { placeOf } from './places.ts';
import { spell } from './spelling.ts';
import type { Node } from './tree.ts';

export type SiteFacts = Omit<Site, 'id' | 'spelling' | 'place'>;

export interface Wrapping {
  /** Arguments that go before the node's value, each with its comma. */
  before?: string;
  /** An expression to evaluate before the node. */
  first?: string;
  /** Where the opening goes, if not at the node's start: see `chains.ts`. */
  from?: number;
}

/** A name for the hooks that none of the code spells. */
export function unusedName(codes: string[]): string {
  let name = '$t$';
  for (let attempt = 0; codes.some((code) => code.includes(name)); attempt++)
    name = `$t${attempt}$`;
  return name;
}

/** Inserts hooks into compiled code. Inner nodes must be edited before outer ones. */
export class Editor {
  readonly name: string;
  /** The variable that holds the running function's frame. */
  readonly frame: string;
  readonly firstSite: number;
  readonly moved: Program['moved'] = {};
  readonly #sites: Site[] = [];
  readonly #text: MagicString;

  constructor(code: string, name: string, firstSite = 0) {
    this.firstSite = firstSite;
    this.name = name;
    this.frame = `${name}frame`;
    this.#text = new MagicString(code);
  }

  site(facts: SiteFacts = {}): number {
    const id = this.firstSite + this.#sites.length;
    this.#sites.push({ ...facts, id, spelling: {}, place: {} });
    return id;
  }

  /** The name of a hook. Errors will speak of a call to it as they would of `standsFor`. */
  hook(site: number, method: string, standsFor?: Node): string {
    if (standsFor) {
      const { spelling, place } = this.#sites[site - this.firstSite]!;
      spelling[method] = spell(standsFor);
      place[method] = placeOf(this.#text.original, standsFor);
    }
    return `${this.name}[${site}].${method}`;
  }

  /** Passes the node's value through a hook. */
  wrap(
    node: Node,
    site: number,
    method: string,
    { before = '', first, from }: Wrapping = {},
  ): void {
    const hook = `${this.hook(site, method, node)}(${before}`;
    if (first) this.surround(node, `${hook}(${first},`, '))', from);
    else if (node.type === 'SequenceExpression') this.surround(node, `${hook}(`, '))', from);
    else this.surround(node, hook, ')', from);
  }

  /** Goes outside the node's brackets. */
  surround(node: Node, opening: string, closing: string, from = extentOf(node).start): void {
    const { end } = extentOf(node);
    this.open(from, opening);
    // In an optional chain, what stands for the node may lie wholly among the openings at its end.
    if (from === end) this.#text.appendRight(from, this.#mark(closing));
    else this.close(end, closing);
  }

  /** Goes before whatever has been opened at this offset. */
  open(offset: number, text: string): void {
    if (text) this.#text.prependRight(offset, this.#mark(text));
  }

  /** Goes after whatever has been closed at this offset. */
  close(offset: number, text: string): void {
    if (text) this.#text.appendLeft(offset, this.#mark(text));
  }

  finish(): Program {
    return { code: this.#text.toString(), name: this.name, sites: this.#sites, moved: this.moved };
  }

  #mark(text: string): string {
    const { open, close } = markers(this.name);
    return open + text + close;
  }
}
