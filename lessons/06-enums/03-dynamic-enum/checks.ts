import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const ROWS = [
  ['SWEEP', 20, 'nightly', 900, true],
  ['BACKUP', 0, ''],
  ['PING', -7, 'nightly', 0],
] as const;

const ODD_ROWS = [
  ['constructor', 1, 'a'],
  ['__proto__', 2, 'b'],
  ['1', 3, 'c'],
  ['', 4, 'd'],
] as const;

type Member = ReturnType<typeof Solution.makeEnum>['members'][number];

/** A member may be an instance of a class, so only its fields are compared. */
function fields({
  name,
  value,
  label,
  heartbeat,
  required,
}: Member): Member {
  return { name, value, label, heartbeat, required };
}

export default defineChecks<typeof Solution>([
  {
    name: 'Each row becomes a member, with defaults',
    step: 1,
    run({ makeEnum }, expect) {
      const { members } = makeEnum(ROWS);
      if (members[2]?.name === 'PING' && members[2].heartbeat === 60) {
        expect.fail(
          'A heartbeat of 0 became 60. Use the default only when the heartbeat is missing.',
        );
      }
      expect.equal('members', members.map(fields), [
        {
          name: 'SWEEP',
          value: 20,
          label: 'nightly',
          heartbeat: 900,
          required: true,
        },
        {
          name: 'BACKUP',
          value: 0,
          label: '',
          heartbeat: 60,
          required: false,
        },
        {
          name: 'PING',
          value: -7,
          label: 'nightly',
          heartbeat: 0,
          required: false,
        },
      ]);
      expect.equal('makeEnum([]).members', makeEnum([]).members, []);
    },
  },
  {
    name: 'Both look-ups give the member itself',
    step: 2,
    run({ makeEnum }, expect) {
      const jobs = makeEnum(ROWS);
      for (const [index, [name, value]] of ROWS.entries()) {
        const member = jobs.members[index];
        expect.equal(
          `byName('${name}')?.value`,
          jobs.byName(name)?.value,
          value,
        );
        expect.same(`byName('${name}')`, jobs.byName(name), member);
        expect.same(`byValue(${value})`, jobs.byValue(value), member);
      }
    },
  },
  {
    name: 'An unknown name or value gives `undefined`',
    step: 2,
    run({ makeEnum }, expect) {
      const jobs = makeEnum(ROWS);
      for (const name of ['RESTORE', 'constructor', '__proto__', '20']) {
        expect.equal(`byName('${name}')`, jobs.byName(name), undefined);
      }
      expect.equal('byValue(1)', jobs.byValue(1), undefined);
    },
  },
  {
    name: 'Any string can be a name',
    step: 2,
    run({ makeEnum }, expect) {
      const odd = makeEnum(ODD_ROWS);
      for (const [name, value] of ODD_ROWS) {
        expect.equal(
          `byName('${name}')?.value`,
          odd.byName(name)?.value,
          value,
        );
        expect.equal(
          `byValue(${value})?.name`,
          odd.byValue(value)?.name,
          name,
        );
      }
    },
  },
  {
    name: 'Two enums keep their own members',
    step: 2,
    run({ makeEnum }, expect) {
      const first = makeEnum([['A', 1, 'first']]);
      const second = makeEnum([['A', 1, 'second']]);
      expect.equal(
        "first.byName('A')?.label",
        first.byName('A')?.label,
        'first',
      );
      expect.equal(
        'first.byValue(1)?.label',
        first.byValue(1)?.label,
        'first',
      );
      expect.equal(
        'second.byValue(1)?.label',
        second.byValue(1)?.label,
        'second',
      );
    },
  },
  {
    name: 'The checker knows that a look-up may find nothing',
    step: 2,
    uses: ['makeEnum'],
    setup: `const rows: [string, number, string][] = JSON.parse('[]');
const jobs = makeEnum(rows);`,
    types: [
      { accepts: "jobs.byName('PING')?.label ?? jobs.byValue(7)?.label" },
      { refuses: "jobs.byName('PING').label" },
      { refuses: 'jobs.byValue(7).label' },
    ],
  },
  {
    name: 'A repeated name is an error',
    step: 3,
    run({ makeEnum }, expect) {
      const rows = [
        ['A', 0, 'a'],
        ['B', 1, 'b'],
        ['A', 2, 'c'],
      ] as const;
      expect.throws(
        `makeEnum(${JSON.stringify(rows)})`,
        () => makeEnum(rows),
        Error,
      );
    },
  },
  {
    name: 'A repeated value is an error',
    step: 3,
    run({ makeEnum }, expect) {
      for (const value of [0, 5]) {
        const rows = [
          ['A', value, 'a'],
          ['B', 1, 'b'],
          ['C', value, 'c'],
        ] as const;
        expect.throws(
          `makeEnum(${JSON.stringify(rows)})`,
          () => makeEnum(rows),
          Error,
        );
      }
    },
  },
  {
    name: 'The array and its members are frozen',
    step: 4,
    run({ makeEnum }, expect) {
      const { members } = makeEnum(ROWS);
      expect.equal(
        'Object.isFrozen(members)',
        Object.isFrozen(members),
        true,
      );
      for (const member of members) {
        if (!Object.isFrozen(member)) {
          expect.fail(
            `The array is frozen, but the member \`${member.name}\` is not. \`Object.freeze\` goes only one level deep.`,
          );
        }
      }
    },
  },
  {
    name: 'The checker refuses changes',
    step: 4,
    uses: ['makeEnum'],
    setup: `const jobs = makeEnum([['PING', 7, 'alive']]);
const job = jobs.members[0]!;`,
    types: [
      { accepts: 'job.heartbeat.toFixed()' },
      { refuses: "job.name = 'PING'" },
      { refuses: 'job.value = 7' },
      { refuses: "job.label = 'alive'" },
      { refuses: 'job.heartbeat = 60' },
      { refuses: 'job.required = false' },
      { refuses: "jobs.byName('PING')!.label = 'alive'" },
      { refuses: "jobs.byValue(7)!.label = 'alive'" },
      {
        refuses: 'jobs.members.push(job)',
        message:
          'An array type that refuses `push` is written `readonly Member[]`.',
      },
    ],
  },
]);
