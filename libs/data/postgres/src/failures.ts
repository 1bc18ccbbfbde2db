/** The code that Node or PostgreSQL gave a failure, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

export function reasonOf(error: unknown): string {
  // A connection tried on several addresses fails with a code and no message.
  return (error instanceof Error && error.message) || (codeOf(error) ?? String(error));
}
