/**
 * @param {HTMLElement} root
 * @param {{props: {start: number}, signal: AbortSignal}} island
 */
export default function counter(root, { props, signal }) {
  const button = root.querySelector("button");
  const output = root.querySelector("output");
  if (!button || !output) return;

  let count = props.start;
  button.addEventListener("click", () => (output.value = String(++count)), { signal });
  button.disabled = false;
}
