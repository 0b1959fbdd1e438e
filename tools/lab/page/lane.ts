import type { Answer, Job, Question, Reply } from '../worker/jobs';

export interface LaneEvents<Name extends Job> {
  answer(answer: Answer<Name>, question: Question<Name>): void;
  /** There will be no answer. */
  failure(reason: string): void;
}

/** Work that nobody waits for gets this share of the time limit, as a new worker starts slowly. */
const SHARE_WHEN_UNWANTED = 1 / 4;

/** A worker for one job. Only the latest question is answered, and none may take too long. */
export class Lane<Name extends Job> {
  private worker: Worker | undefined;
  private running: { question: Question<Name>; isWanted: boolean; since?: number } | undefined;
  private waiting: Question<Name> | undefined;
  private timer: number | undefined;

  constructor(
    private readonly scriptAddress: string,
    private readonly job: Name,
    private readonly mostSeconds: number,
    private readonly events: LaneEvents<Name>,
  ) {}

  ask(question: Question<Name>): void {
    this.cancel();
    this.waiting = question;
    if (this.running === undefined) this.startWaiting();
  }

  cancel(): void {
    this.waiting = undefined;
    if (this.running) this.running.isWanted = false;
    this.setTimer();
  }

  private startWaiting(): void {
    const question = this.waiting;
    this.waiting = undefined;
    this.running = question && { question, isWanted: true };
    this.setTimer();
    if (question) (this.worker ??= this.newWorker()).postMessage({ job: this.job, question });
  }

  private newWorker(): Worker {
    const worker = new Worker(this.scriptAddress);
    worker.onmessage = ({ data }: MessageEvent<Reply<Name>>) => this.receive(data);
    worker.onerror = ({ message }) =>
      this.stop(`The worker failed: ${message ?? 'it did not start'}.`);
    return worker;
  }

  private receive(reply: Reply<Name>): void {
    const { running } = this;
    if (running === undefined) return;
    if (reply === 'begun') {
      running.since = performance.now();
      return this.setTimer();
    }
    if ('crash' in reply) return this.stop(`Stopped by an internal fault: ${reply.crash}`);
    this.startWaiting();
    if (running.isWanted) this.events.answer(reply.answer, running.question);
  }

  private setTimer(): void {
    window.clearTimeout(this.timer);
    if (this.running?.since === undefined) return;
    const { since, isWanted } = this.running;
    const allowed = 1000 * this.mostSeconds * (isWanted ? 1 : SHARE_WHEN_UNWANTED);
    this.timer = window.setTimeout(
      () => this.stop(`Stopped after ${this.mostSeconds} seconds: this grammar takes too long.`),
      since + allowed - performance.now(),
    );
  }

  private stop(reason: string): void {
    const wasWanted = this.running?.isWanted;
    this.worker?.terminate();
    this.worker = undefined;
    this.startWaiting();
    if (wasWanted) this.events.failure(reason);
  }
}
