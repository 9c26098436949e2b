export default (root, { signal, kept }) => {
  const show = () => (root.textContent = `starts: ${kept.starts}, clicks: ${kept.clicks}`);
  kept.starts = (kept.starts ?? 0) + 1;
  kept.clicks ??= 0;
  const count = () => {
    kept.clicks++;
    show();
  };
  root.addEventListener("click", count, { signal });
  show();
};
