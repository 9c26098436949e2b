export default (root, { restored }) => {
  root.textContent = `app: ${"sconce" in root.closest("form")}, restored: ${restored}`;
};
