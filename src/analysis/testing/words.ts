/** Returns the words that an analyzer finds, as they are written. */
export function wordsOf(analyzer, text, start = 0, end = text.length) {
  const words = [];
  analyzer.split(text, start, end, { word: (whole, from, to) => words.push(whole.slice(from, to)) });
  return words;
}

/** Returns the first term of each word. */
export function termsOf(analyzer, text) {
  return wordsOf(analyzer, text).map((word) => analyzer.terms(word)[0].text);
}
