/** The buttons of a runnable figure. The reading column listens for their clicks. */
export const EXAMPLE_BUTTONS =
  '<button class="button" data-action="try">Try it</button><button class="button" data-action="copy">Copy</button>';
