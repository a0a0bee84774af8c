// A hidden tab gets no frames, and its own timers are held to one a second. A worker's are not.
setInterval(() => postMessage(0), 1000 / 60);

export {};
