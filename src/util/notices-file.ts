/** The name of the file that holds the licences of the bundled packages. One lies beside each set of bundles. */
export const NOTICES_FILE = "third-party-notices.txt";
