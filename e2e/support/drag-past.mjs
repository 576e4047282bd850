/** Drags a file over the page and away again, which starts its workers. */
export function dragPast(page) {
  return page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([], "a.adoc"));
    for (const type of ["dragenter", "dragleave"]) dispatchEvent(new DragEvent(type, { dataTransfer }));
  });
}
