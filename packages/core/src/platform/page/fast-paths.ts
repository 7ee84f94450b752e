export const FAST_PATHS: boolean = false;
