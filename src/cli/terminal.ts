/** Where a command prints. Tests pass their own. */
export interface Terminal {
  out(text: string): void;
  err(text: string): void;
  readonly colour: boolean;
  /** Shows one transient status line during a long run; it disappears at the next output. */
  progress(text: string): void;
}

const QUIET_MILLISECONDS = 700;
const CLEAR_LINE = "\r\x1b[K";

export function processTerminal(): Terminal {
  const { stdout, stderr, env } = process;
  let statusShown = false;
  const write = (stream: NodeJS.WriteStream, text: string): void => {
    if (statusShown) stderr.write(CLEAR_LINE);
    statusShown = false;
    stream.write(text);
  };
  // A reader that closes the pipe early, such as `head`, is no error.
  stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  return {
    out: (text) => write(stdout, text),
    err: (text) => write(stderr, text),
    colour: stdout.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb",
    progress(text) {
      if (!stderr.isTTY || performance.now() < QUIET_MILLISECONDS) return;
      write(stderr, text.slice(0, stderr.columns - 1));
      statusShown = true;
    },
  };
}
