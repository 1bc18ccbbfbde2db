/** Tells what is being done, and how long it took. A failure ends the process. */
export async function withProgress(title, work) {
  const start = Date.now();
  // Not stdout, which belongs to the command that set-up comes before.
  process.stderr.write(`${title} `);
  const ticking = setInterval(() => process.stderr.write('.'), 2000);
  try {
    await work();
    console.error(` done in ${((Date.now() - start) / 1000).toFixed(1)} s`);
  } catch (error) {
    console.error(`\n${title} failed. ${error.message}`);
    process.exit(1);
  } finally {
    clearInterval(ticking);
  }
}
