// The worker's end of a `Remote`.

import type { Reply } from "../remote.ts";

export function serve<Question, Answer>(answer: (question: Question) => Promise<Answer>): void {
  const reply = (message: Reply<Answer>) => postMessage(message);
  self.onmessage = ({ data }: MessageEvent<Question>) =>
    answer(data).then(
      (result) => reply({ answer: result }),
      (cause) => reply({ failure: cause instanceof Error ? cause.message : String(cause) }),
    );
}
