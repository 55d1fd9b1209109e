import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

/** Runs an action with another fare, and then puts the old one back for the other checks. */
function withFare(
  gateClass: { fare: number },
  fare: number,
  action: () => void,
): void {
  const before = gateClass.fare;
  gateClass.fare = fare;
  try {
    action();
  } finally {
    gateClass.fare = before;
  }
}

export default defineChecks<typeof Solution>([
  {
    name: 'Each gate collects its own fares',
    step: 1,
    run({ Gate }, expect) {
      const north = new Gate();
      const south = new Gate();
      north.enter();
      north.enter();
      expect.equal('north.takings()', north.takings(), 2 * Gate.fare);
      expect.equal('south.takings()', south.takings(), 0);
    },
  },
  {
    name: 'When `Gate.fare` changes, gates collect the new fare',
    step: 1,
    run({ Gate }, expect) {
      const gate = new Gate();
      withFare(Gate, 10, () => gate.enter());
      withFare(Gate, 0, () => gate.enter());
      expect.equal('gate.takings()', gate.takings(), 10);
    },
  },
  {
    name: 'A button works away from its gate',
    step: 2,
    run({ Gate, buttonFor }, expect) {
      const gate = new Gate();
      const press = buttonFor(gate);
      expect.equal('typeof buttonFor(gate)', typeof press, 'function');
      if (press === Gate.prototype.enter) {
        expect.fail(
          '`buttonFor` returned the bare method, which has lost its gate. Bind it, or wrap the call in an arrow function.',
        );
      }
      const other = new Gate();
      buttonFor(other);
      press();
      press();
      expect.equal('gate.takings()', gate.takings(), 2 * Gate.fare);
      expect.equal('other.takings()', other.takings(), 0);
    },
  },
  {
    name: 'A `DoubleGate` collects two fares',
    step: 3,
    run({ Gate, DoubleGate }, expect) {
      const gate = new DoubleGate();
      expect.equal('gate instanceof Gate', gate instanceof Gate, true);
      gate.enter();
      expect.equal('gate.takings()', gate.takings(), 2 * Gate.fare);
      withFare(Gate, 10, () => gate.enter());
      expect.equal('gate.takings()', gate.takings(), 2 * Gate.fare + 20);
    },
  },
  {
    name: 'The button of a `DoubleGate` collects two fares too',
    step: 3,
    run({ Gate, DoubleGate, buttonFor }, expect) {
      const gate = new DoubleGate();
      const press = buttonFor(gate);
      press();
      expect.equal('gate.takings()', gate.takings(), 2 * Gate.fare);
    },
  },
]);
