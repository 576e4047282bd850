export const DEFAULT_PORT = 4280;

export const HELP = `Search a folder of AsciiDoc, in your browser or from here.

Usage:
  adoc-explorer [folder] [options]
      Serve the page on this computer with the folder loaded, and follow its edits.
  adoc-explorer search <folder> <query> [options]
      Print the sections that answer a query. Exits with 0 with hits, 1 without, and 2 on an error.
  adoc-explorer show <folder> <path>[#<id>] [--from N]
      Print a page or a section as its build reads it. --from goes on in a long text that was cut.
  adoc-explorer mcp <folder>
      Serve the folder to a coding assistant, over the Model Context Protocol on standard input and output.
  adoc-explorer check <folder> [options]
      Print what the build would break. Exits with 0 without errors, 1 with, and 2 if it cannot run.
  adoc-explorer build <folder> --out <dir> [options]
      Write a static site with the folder's documents and their index.
  adoc-explorer index <site> [--exclude <glob>] [--settings <file>]
      Add a search box to the HTML pages that Asciidoctor or Antora has built.

For a folder of AsciiDoc:
      --exclude <glob>        files of the folder to leave out, such as "drafts/**"; can be repeated
  -a, --attribute name=value  an attribute, as for asciidoctor; can be repeated
      --settings <file>       a project file to use in place of the folder's adoc-explorer.json

For serving and build:
  -p, --port N                the port to serve on (default ${DEFAULT_PORT}; 0 picks a free one)
      --no-open               do not open a browser
  -o, --out <dir>             where build writes the site
      --title <text>          the site's name
      --description <text>    a sentence about it
      --base-url <url>        for build: where the documents' real pages are
      --source-url <url>      where the folder's files can be edited

For search:
      --mode <mode>           smart (the default), query for Lucene's syntax, or text for exact text
      --case, --word, --regex exact text: in its letter case, as a whole word, as a regular expression
      --filter facet=value    such as folder=docs/guide, or not-lang=java; can be repeated
      --sort <order>          relevance, newest, oldest or title
      --analyzer <name>       asciidoc, standard or pattern
  -n, --limit N               how many rows (default 10) or lines (default all)
      --full                  print the whole section of each row (default 3 rows)
      --json                  print the page's export, or with --full only the rows and their texts

For check:
      --baseline <file>       leave out the problems of an earlier check --json
      --no-baseline           leave out none, even if the project file names a baseline
      --forbid <query>        report each match of a query too; can be repeated
      --json                  print the errors and the warnings as JSON
      --format <name>         text, json, or gitlab for a Code Quality report

  -h, --help                  show this text
  -v, --version               show the version

Put -- before a query that starts with a hyphen.`;
