const MESSAGES = {
  damaged:
    'This link is damaged: part of it was cut off or changed on the way. Ask for it again, or for the code as a file.',
  newer:
    'This link was made by a newer version of Dunderland. Reload the page to get that version.',
  elsewhere:
    'This link names a page of the TypeScript Playground, such as an example or a gist, and holds no code. Open it there, and copy the code or a link with #code/ in it.',
  unknown: 'This link is of a kind that Dunderland cannot open.',
  'too-large': 'This link is too large to open: it holds more than 1 MB of text.',
};

/** Why a link does not open. The message is for the user. */
export class Refusal extends Error {
  constructor(reason: keyof typeof MESSAGES) {
    super(MESSAGES[reason]);
  }
}
