/** What `attempt` gives, or the fault of the given kind that it throws. Any other error is a bug, and goes on. */
export function orFault<T, Fault extends Error>(Kind: new (...details: never[]) => Fault, attempt: () => T): T | Fault {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Kind) return error;
    throw error;
  }
}
