/** The little that the shared tests need from a browser that Playwright cannot drive itself. */
export interface Driver {
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** Runs a function in the page. Its argument and its result travel as JSON. */
  evaluate<Arg, Result>(script: (arg: Arg) => Result, arg?: Arg): Promise<Awaited<Result>>;
  /** The same, in the sandbox's frame. */
  evaluateInFrame: Driver['evaluate'];
  click(x: number, y: number): Promise<unknown>;
  selectAll(): Promise<unknown>;
  type(text: string): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
  /** The stacks of the errors that the page has left uncaught since the last call. */
  takeErrors(): Promise<string[]>;
  close(): Promise<unknown>;
}
