// Loaded into the measured command: reports its peak resident size, in KB, on a pipe of its own.
process.on('exit', () => require('node:fs').writeSync(3, String(process.resourceUsage().maxRSS)));
