import { executePython } from '../../lessons/node/build/run/python.ts';
import type { Run } from '../../lessons/node/build/run/types.ts';
import { Recording } from '../shared/recording.ts';
import type { Step } from '../shared/step.ts';

export interface PythonTrace extends Run {
  steps: Step[];
  truncated: boolean;
  thinned: boolean;
}

/** Traces a program with the site's own tracer, and validates its steps as the page does. */
export async function tracePython(source: string, deadlineMs?: number): Promise<PythonTrace> {
  const {
    output,
    raised,
    messages = [],
  } = await executePython({ source, traced: true }, deadlineMs);
  const recording = new Recording((text) => text);
  for (const message of messages) {
    if (!recording.accept({ type: 'trace', message })) {
      throw new Error(`The tracer sent a malformed message: ${JSON.stringify(message)}`);
    }
  }
  const { steps, truncated, thinned } = recording;
  return { output, raised, steps, truncated, thinned };
}
