// Preloaded into the command, so that it takes itself for a run on another host.
require('node:os').hostname = () => 'elsewhere.example.net';
