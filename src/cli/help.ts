import text from "./help.txt?raw";

export const DEFAULT_PORT = 4280;

export const HELP = text.replace("{port}", String(DEFAULT_PORT)).trimEnd();
