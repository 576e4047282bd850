interface SyntaxGroup {
  readonly title: string;
  readonly examples: readonly (readonly [query: string, meaning: string])[];
}

/** Every example must find something in the sample, where the user can run it with a click. */
export const SYNTAX_GROUPS: readonly SyntaxGroup[] = [
  {
    title: "Words",
    examples: [
      ["kafka flink", "Both words"],
      ["lucene OR solr", "Either word"],
      ["kafka -flink", "One without the other"],
      ["(jetty OR tomcat) threads", "Brackets group"],
    ],
  },
  {
    title: "Patterns",
    examples: [
      ["partition*", "* is any letters, ? is one"],
      ["/analy[sz]ers?/", "A regex for a whole word"],
      ["lucnee~1", "At most one typo"],
      ["eclipse\\ *", "With a space: a project"],
    ],
  },
  {
    title: "Phrases and distance",
    examples: [
      ['"virtual threads"', "These exact words in a row"],
      ['"virt* threads"', "A pattern in a phrase"],
      ['"index inverted"~2', "Nearly in a row, or swapped"],
      ["span(kafka, topic)~3", "In order, up to 3 between"],
      ["near(spark, flink)~5", "The same, in any order"],
    ],
  },
  {
    title: "Fields and dates",
    examples: [
      ["title:(kafka OR spark)", "In one field"],
      ['project:"apache lucene"', "Mentions a project"],
      ["lang:java", "Has Java code"],
      ["date:[2023 TO 2024-06]", "Between two dates"],
      ["date:>=2024-07", "From a date on"],
    ],
  },
  {
    title: "Counting and ranking",
    examples: [
      ["atleast(2, kafka, spark, flink)", "Any two of the three"],
      ["lucene OR solr^3", "Weigh one word more"],
    ],
  },
  {
    title: "Labels",
    examples: [["named(build, maven) OR named(data, kafka)", "Label each result by what it matched"]],
  },
];
