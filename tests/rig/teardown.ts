type Step = () => unknown;

/** Gives what `assemble` makes a `close` that runs its steps, the last first. They also run if assembling fails. */
export async function assembled<Parts>(
  assemble: (onClose: (step: Step) => void) => Promise<Parts>,
): Promise<Parts & { close(): Promise<void> }> {
  const steps: Step[] = [];
  async function close(): Promise<void> {
    const step = steps.pop();
    if (!step) return;
    try {
      await step();
    } finally {
      await close();
    }
  }
  try {
    return { ...(await assemble((step) => void steps.push(step))), close };
  } catch (error) {
    await close();
    throw error;
  }
}
