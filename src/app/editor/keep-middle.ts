/** Keeps the same part of a scrolling element's content in its middle when that content is zoomed. */
export function keepMiddle(scroller: HTMLElement): () => void {
  let [across, down] = [0.5, 0.5];
  const remember = (): void => {
    across = (scroller.scrollLeft + scroller.clientWidth / 2) / scroller.scrollWidth;
    down = (scroller.scrollTop + scroller.clientHeight / 2) / scroller.scrollHeight;
  };
  const sizes = new ResizeObserver(() => {
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = scroller;
    scroller.scrollTo(across * scrollWidth - clientWidth / 2, down * scrollHeight - clientHeight / 2);
  });
  for (const content of scroller.children) sizes.observe(content);
  scroller.addEventListener('scroll', remember);
  return () => {
    sizes.disconnect();
    scroller.removeEventListener('scroll', remember);
  };
}
