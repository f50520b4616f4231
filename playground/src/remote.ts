// The page's end of a worker, which is replaced when it fails or when its work is no longer wanted.

export type Reply<Answer> = { answer: Answer } | { failure: string };

/** A new worker costs less than a longer wait for an answer that nobody needs. */
const PATIENCE_MS = 1000;

export class Abandoned extends Error {}

export class Remote<Question, Answer> {
  readonly #script: string;
  readonly #onLoss: () => void;
  #worker: Worker | undefined;
  #pending: { resolve(answer: Answer): void; reject(cause: Error): void } | undefined;

  /** `onLoss` hears that what the worker knew is gone. */
  constructor(script: string, onLoss = () => {}) {
    this.#script = script;
    this.#onLoss = onLoss;
  }

  /** One question at a time. */
  ask(question: Question): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.#pending = { resolve, reject };
      this.#worker ??= this.#start();
      this.#worker.postMessage(question);
    });
  }

  /** Gives up the open question, unless its answer comes soon. */
  abandon(): void {
    const pending = this.#pending;
    if (!pending) return;
    setTimeout(() => {
      if (this.#pending === pending) this.#stop(new Abandoned());
    }, PATIENCE_MS);
  }

  #start(): Worker {
    const worker = new Worker(this.#script, { type: "module" });
    worker.onerror = (event) => {
      event.preventDefault();
      this.#stop(new Error(event.message || `${this.#script} could not be loaded`));
    };
    worker.onmessage = ({ data }: MessageEvent<Reply<Answer>>) => {
      // After a trap, the module's memory may hold anything.
      if ("failure" in data) return this.#stop(new Error(data.failure));
      this.#pending?.resolve(data.answer);
      this.#pending = undefined;
    };
    return worker;
  }

  #stop(cause: Error): void {
    this.#worker?.terminate();
    this.#pending?.reject(cause);
    this.#worker = this.#pending = undefined;
    this.#onLoss();
  }
}
