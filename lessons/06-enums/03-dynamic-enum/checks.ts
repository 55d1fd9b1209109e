import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const ROWS = [
  ['BACKUP', 20, 'nightly', 900, true],
  ['SWEEP', 0, 'tidy'],
  ['PING', 7, 'alive', 0],
] as const;

export default defineChecks<typeof Solution>([
  {
    name: 'Members have five fields, with defaults',
    run({ makeEnum }, expect) {
      const { members } = makeEnum(ROWS);
      if (members[2]?.heartbeat === 60) {
        expect.fail(
          'A heartbeat of 0 became 60. Use the default only when the field is missing.',
        );
      }
      expect.equal(
        'members',
        members.map(({ name, value, label, heartbeat, required }) => ({
          name,
          value,
          label,
          heartbeat,
          required,
        })),
        [
          {
            name: 'BACKUP',
            value: 20,
            label: 'nightly',
            heartbeat: 900,
            required: true,
          },
          {
            name: 'SWEEP',
            value: 0,
            label: 'tidy',
            heartbeat: 60,
            required: false,
          },
          {
            name: 'PING',
            value: 7,
            label: 'alive',
            heartbeat: 0,
            required: false,
          },
        ],
      );
    },
  },
  {
    name: 'Both look-ups give the member itself',
    run({ makeEnum }, expect) {
      const jobs = makeEnum(ROWS);
      for (const [index, [name, value]] of ROWS.entries()) {
        expect.equal(
          `byName('${name}')?.value`,
          jobs.byName(name)?.value,
          value,
        );
        expect.same(
          `byName('${name}')`,
          jobs.byName(name),
          jobs.members[index],
        );
        expect.same(
          `byValue(${value})`,
          jobs.byValue(value),
          jobs.members[index],
        );
      }
    },
  },
  {
    name: 'An unknown name or value gives `undefined`',
    run({ makeEnum }, expect) {
      const jobs = makeEnum(ROWS);
      for (const name of ['RESTORE', 'constructor']) {
        expect.equal(`byName('${name}')`, jobs.byName(name), undefined);
      }
      expect.equal('byValue(1)', jobs.byValue(1), undefined);
    },
  },
  {
    name: 'The array and its members are frozen',
    run({ makeEnum }, expect) {
      const { members } = makeEnum(ROWS);
      expect.equal(
        'Object.isFrozen(members)',
        Object.isFrozen(members),
        true,
      );
      if (!members.every((member) => Object.isFrozen(member))) {
        expect.fail(
          'The array is frozen, but its members are not. `Object.freeze` goes only one level deep.',
        );
      }
    },
  },
  {
    name: 'A repeated name or value is an error',
    run({ makeEnum }, expect) {
      expect.throws(
        "makeEnum([['A', 1, 'a'], ['A', 2, 'b']])",
        () =>
          makeEnum([
            ['A', 1, 'a'],
            ['A', 2, 'b'],
          ]),
        Error,
      );
      expect.throws(
        "makeEnum([['A', 0, 'a'], ['B', 0, 'b']])",
        () =>
          makeEnum([
            ['A', 0, 'a'],
            ['B', 0, 'b'],
          ]),
        Error,
      );
    },
  },
  {
    name: 'The compiler refuses changes',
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
      { accepts: "jobs.byName('PING')?.label ?? jobs.byValue(7)?.label" },
      { refuses: "jobs.byName('PING')!.label = 'alive'" },
      { refuses: "jobs.byValue(7)!.label = 'alive'" },
      {
        refuses: 'jobs.members.push(job)',
        message: 'Give `members` a `readonly` array type.',
      },
    ],
  },
]);
