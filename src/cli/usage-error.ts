/** Bad input, which ends the command with status 2. */
export class UsageError extends Error {}
