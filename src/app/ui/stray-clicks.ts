/**
 * Ignores the second click of a double click if the first click removed the button that it pressed, or chose a bar of a
 * chart. Another control, such as the next row's Delete or another bar, has often moved under the pointer by then.
 */
export function ignoreStrayClicks(): void {
  let pressed: Element | null = null;
  const onClick = (event: MouseEvent) => {
    if (event.detail <= 1) pressed = event.target instanceof Element ? event.target.closest("button, .bar") : null;
    else if (pressed && (!pressed.isConnected || pressed.matches(".bar"))) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  // React Aria makes a click of its own unless it sees one reach the document, so this cannot listen on the window.
  document.addEventListener("click", onClick, true);
}
