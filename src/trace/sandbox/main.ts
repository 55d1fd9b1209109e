/** The sandbox worker of a traced run. */
import { mayHoldIterators, trackIterators } from '../../inspect/iterators.ts';
import type { Job } from '../../sandbox/shared/protocol.ts';
import type { Send } from '../../sandbox/sandbox/channel.ts';
import { evaluate } from '../../sandbox/sandbox/evaluate.ts';
import { prepareRun, serveJob } from '../../sandbox/sandbox/serve.ts';
import { createSink } from '../../sandbox/sandbox/sink.ts';
import type { Tables } from '../shared/program.ts';
import { installTracer } from './install.ts';

function perform(job: Job, send: Send): void {
  if (job.type !== 'trace') return;
  if (mayHoldIterators(job.code)) trackIterators();
  const lifecycle = prepareRun(createSink(send), send);
  const uncaught = installTracer(job.tables as Tables, (message) =>
    send({ type: 'trace', message }),
  );
  void evaluate(job.code, lifecycle.evaluated, (thrown) => lifecycle.fail(uncaught(thrown)), job);
}

serveJob(perform);
