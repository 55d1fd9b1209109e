import { expect, test } from 'vitest';
import { unmarkQuotedCode } from './quoted-code.ts';

const user = '$t[1].on(/*$t>*/user /*$t<*/)/*$t>*/';

test.each([
  [
    `undefined is not an object (evaluating '${user}.a.b')`,
    "undefined is not an object (evaluating 'user.a.b')",
  ],
  [
    `${user}.f is not a function. (In '${user}.f( /*$t<*/$t[2].at(/*$t>*/1 /*$t<*/)/*$t>*/)', '${user}.f' is 3)`,
    "user.f is not a function. (In 'user.f(1)', 'user.f' is 3)",
  ],
  ["1 is not a function (near '...$t[1].on(/*$t>*/...')", '1 is not a function'],
  ['$t[1].on(...).f is not a function', undefined],
])('takes the hooks out of %s', (message, expected) => {
  expect(unmarkQuotedCode(message, '$t')).toBe(expected);
});
