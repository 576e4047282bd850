// The search box and its notes are in different parts of the page, and refer to each other by these ids.
export const INPUT_ID = "query";
export const NOTES_ID = "query-notes";
