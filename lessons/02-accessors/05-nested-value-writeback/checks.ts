import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const busWith = (byte: number): Map<number, number> => new Map([[1, byte]]);

export default defineChecks<typeof Solution>([
  {
    name: 'Assigning one field reaches the device',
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
    name: 'A kept view follows the device',
    run({ Dimmer }, expect) {
      const bus = busWith(10);
      const view = new Dimmer(bus).state;
      bus.set(1, 128 + 60);
      if (view.level === 10) {
        expect.fail(
          'The view still shows the old level. Read the bus on every access.',
        );
      }
      expect.equal('view.level', view.level, 60);
      expect.equal('view.on', view.on, true);
      bus.set(1, 128 + 70);
      view.on = false;
      expect.equal(
        'the byte after switching off at level 70',
        bus.get(1),
        70,
      );
    },
  },
  {
    name: 'A whole state is one write',
    run({ Dimmer }, expect) {
      const bus = busWith(0);
      const dimmer = new Dimmer(bus);
      const written: number[] = [];
      const set = bus.set.bind(bus);
      bus.set = (resource, byte) => (
        written.push(byte),
        set(resource, byte)
      );
      dimmer.state = { on: true, level: 15 };
      dimmer.state = { on: false, level: 99 };
      expect.equal('the bytes written', written, [143, 99]);
    },
  },
  {
    name: 'A bad level is refused, and nothing is written',
    run({ Dimmer }, expect) {
      for (const level of [200, 128, -1, 1.5, NaN]) {
        const bus = busWith(5);
        const dimmer = new Dimmer(bus);
        expect.throws(
          `dimmer.state = { on: true, level: ${level} }`,
          () => (dimmer.state = { on: true, level }),
          RangeError,
        );
        expect.throws(
          `dimmer.state.level = ${level}`,
          () => (dimmer.state.level = level),
          RangeError,
        );
        expect.equal('the byte after a refused level', bus.get(1), 5);
      }
    },
  },
  {
    name: 'The level never spills into the flag',
    run({ Dimmer }, expect) {
      const bus = busWith(5);
      const dimmer = new Dimmer(bus);
      try {
        dimmer.state = { on: false, level: 130 };
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
      if (bus.get(1) === 130) {
        expect.fail(
          'Level 130 switched the light on: its top bit is the flag. Check the range before packing.',
        );
      }
      if (bus.get(1) === 2) {
        expect.fail(
          'Masking turned level 130 into 2. Refuse it with a `RangeError`.',
        );
      }
      expect.equal('the byte', bus.get(1), 5);
    },
  },
  {
    name: 'A snapshot is a frozen copy',
    run({ Dimmer }, expect) {
      const bus = busWith(128 + 33);
      const copy: { on: boolean; level: number } = new Dimmer(
        bus,
      ).snapshot();
      bus.set(1, 0);
      expect.equal('snapshot.on', copy.on, true);
      expect.equal('snapshot.level', copy.level, 33);
      expect.throws(
        'snapshot.on = false',
        () => (copy.on = false),
        TypeError,
      );
      expect.throws(
        'snapshot.level = 1',
        () => (copy.level = 1),
        TypeError,
      );
    },
  },
  {
    name: 'The view is writable, and the snapshot is read-only',
    uses: ['Dimmer'],
    setup: 'declare const dimmer: InstanceType<typeof Dimmer>;',
    types: [
      { accepts: 'dimmer.state.level = 3' },
      { refuses: "dimmer.state.level = 'high'" },
      { expression: 'dimmer.snapshot().level', is: 'number' },
      { refuses: 'dimmer.snapshot().on = true' },
      { refuses: 'dimmer.snapshot().level = 3' },
    ],
  },
]);
