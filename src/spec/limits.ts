export const MAX_MEGABYTES = 64;
export const MAX_COMMANDS = 100_000;
/** Levels of commands below the root. */
export const MAX_LEVELS = 32;
