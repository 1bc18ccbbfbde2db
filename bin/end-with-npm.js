// npm runs a command through a shell, which dies of SIGTERM and does not pass it on.
if (/^['"]?(outlay\b|node tools\/setup\/)/.test(process.env.npm_lifecycle_script ?? '')) {
  const shell = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === shell) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 100).unref();
}
