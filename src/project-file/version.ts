/** The version of the format, which an exported library and a file of saved searches state in their `version`. */
export const SETTINGS_VERSION = 1;
