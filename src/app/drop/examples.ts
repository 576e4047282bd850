/** Each of these queries demonstrates one feature on the sample. */
export const EXAMPLES = [
  { query: "how do I choose a JVM?", shows: "A plain question" },
  { query: '"virtual threads"', shows: "An exact phrase" },
  { query: "near(kafka, flink)~10", shows: "Words close together" },
  { query: "apache\\ * AND eclipse\\ *", shows: "Projects of both foundations" },
  { query: "lang:java date:>=2024", shows: "Recent notes with Java code" },
  { query: "code:/.*writer.*/", shows: "A regex, in code only" },
  { query: "named(fast, performance) OR named(safe, security)", shows: "Labels for what matched" },
  { query: "🍎 OR cafe", shows: "Emoji, and accents left out" },
] as const;
