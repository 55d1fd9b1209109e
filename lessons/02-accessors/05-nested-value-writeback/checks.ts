import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const busWith = (byte: number): Map<number, number> => new Map([[1, byte]]);

/** Returns a list that gains each byte that is written to the bus from now on. */
function recordWrites(bus: Map<number, number>): number[] {
  const written: number[] = [];
  const set = bus.set.bind(bus);
  bus.set = (resource, byte) => {
    written.push(byte);
    return set(resource, byte);
  };
  return written;
}

export default defineChecks<typeof Solution>([
  {
    name: 'A snapshot is a copy of the current state',
    step: 1,
    run({ Dimmer }, expect) {
      const bus = busWith(128 + 33);
      const dimmer = new Dimmer(bus);
      const snapshot = dimmer.snapshot();
      bus.set(1, 0);
      expect.equal('snapshot.on', snapshot.on, true);
      expect.equal('snapshot.level', snapshot.level, 33);
      expect.equal('dimmer.snapshot().on', dimmer.snapshot().on, false);
      expect.equal('dimmer.snapshot().level', dimmer.snapshot().level, 0);
    },
  },
  {
    name: 'Assigning to a snapshot throws',
    step: 1,
    run({ Dimmer }, expect) {
      const dimmer = new Dimmer(busWith(33));
      const snapshot: { on: boolean; level: number } = dimmer.snapshot();
      expect.throws(
        'snapshot.on = true',
        () => {
          snapshot.on = true;
        },
        TypeError,
      );
      expect.throws(
        'snapshot.level = 1',
        () => {
          snapshot.level = 1;
        },
        TypeError,
      );
    },
  },
  {
    name: 'Assigning to a snapshot is a type error',
    step: 1,
    uses: ['Dimmer'],
    setup: 'const dimmer = new Dimmer(new Map());',
    types: [
      { expression: 'dimmer.snapshot().level', is: 'number' },
      { refuses: 'dimmer.snapshot().on = true' },
      { refuses: 'dimmer.snapshot().level = 3' },
    ],
  },
  {
    name: 'Assigning one field reaches the device',
    step: 2,
    run({ Dimmer }, expect) {
      const bus = busWith(9);
      const dimmer = new Dimmer(bus);
      dimmer.state.on = true;
      expect.equal('the byte after on = true at level 9', bus.get(1), 137);
      dimmer.state.level = 127;
      expect.equal('the byte after level = 127', bus.get(1), 255);
      dimmer.state.on = false;
      expect.equal('the byte after on = false', bus.get(1), 127);
      dimmer.state.level = 0;
      expect.equal('the byte after level = 0', bus.get(1), 0);
    },
  },
  {
    name: 'A kept view sees later changes',
    step: 2,
    run({ Dimmer }, expect) {
      const bus = busWith(10);
      const view = new Dimmer(bus).state;
      expect.equal('view.level', view.level, 10);
      expect.equal('view.on', view.on, false);
      bus.set(1, 128 + 60);
      if (view.level === 10) {
        expect.fail(
          "The device's level changed to 60, but the view still shows 10.",
        );
      }
      expect.equal('view.level', view.level, 60);
      expect.equal('view.on', view.on, true);
    },
  },
  {
    name: 'A kept view leaves the other field as the device has it',
    step: 2,
    run({ Dimmer }, expect) {
      const bus = busWith(0);
      const view = new Dimmer(bus).state;
      bus.set(1, 128); // Someone else switches the light on.
      view.level = 15;
      expect.equal(
        'the byte after level = 15 with the light on',
        bus.get(1),
        143,
      );
      bus.set(1, 70); // Someone else sets it to off, at level 70.
      view.on = true;
      expect.equal('the byte after on = true at level 70', bus.get(1), 198);
    },
  },
  {
    name: 'A whole state is one write',
    step: 2,
    run({ Dimmer }, expect) {
      const bus = busWith(0);
      const dimmer = new Dimmer(bus);
      const written = recordWrites(bus);
      dimmer.state = { on: true, level: 15 };
      dimmer.state = { on: false, level: 0 };
      expect.equal('the list of bytes written', written, [143, 0]);
    },
  },
  {
    name: 'Each dimmer uses its own bus',
    step: 2,
    run({ Dimmer }, expect) {
      const hall = new Dimmer(busWith(1)).state;
      const porch = new Dimmer(busWith(2)).state;
      hall.level = 50;
      expect.equal('hall.level', hall.level, 50);
      expect.equal('porch.level', porch.level, 2);
    },
  },
  {
    name: 'The view has the type `State`',
    step: 2,
    uses: ['Dimmer'],
    setup: 'const dimmer = new Dimmer(new Map());',
    types: [
      { accepts: 'dimmer.state.level = 3' },
      { accepts: 'dimmer.state.on = true' },
      { refuses: "dimmer.state.level = 'high'" },
    ],
  },
  {
    name: 'A level of 130 does not reach the device',
    step: 3,
    run({ Dimmer }, expect) {
      const bus = busWith(5);
      const dimmer = new Dimmer(bus);
      try {
        dimmer.state = { on: false, level: 130 };
      } catch {
        // The next check looks at the error.
      }
      if (bus.get(1) === 130) {
        expect.fail(
          'Level 130 switched the light on, because its top bit is the flag.',
        );
      }
      if (bus.get(1) === 2) {
        expect.fail(
          'Level 130 reached the device as level 2. Refuse it with a `RangeError`.',
        );
      }
      expect.equal('the byte', bus.get(1), 5);
    },
  },
  {
    name: 'A bad level throws, and nothing is written',
    step: 3,
    run({ Dimmer }, expect) {
      const bus = busWith(5);
      const dimmer = new Dimmer(bus);
      const written = recordWrites(bus);
      for (const level of [200, 128, -1, 1.5, NaN, 2 ** 32]) {
        expect.throws(
          `dimmer.state = { on: true, level: ${level} }`,
          () => {
            dimmer.state = { on: true, level };
          },
          RangeError,
        );
        expect.throws(
          `dimmer.state.level = ${level}`,
          () => {
            dimmer.state.level = level;
          },
          RangeError,
        );
        expect.equal('the list of bytes written', written, []);
      }
    },
  },
]);
