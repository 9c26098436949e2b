/**
 * @param {HTMLElement} root
 * @param {{signal: AbortSignal}} island
 */
export default function counter(root, { signal }) {
  const button = root.querySelector("button");
  const output = root.querySelector("output");
  if (!button || !output) return;

  let count = Number(output.value);
  button.addEventListener("click", () => (output.value = String(++count)), { signal });
  button.disabled = false;
}
