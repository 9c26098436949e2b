/** The default export of a component's script. It may return a function that cleans up. */
export type Island<Props = Record<string, string>> = (
  root: HTMLElement,
  island: {
    props: Props;
    classes: Record<string, string>;
    signal: AbortSignal;
    /** Whether the script has run on this markup before, as on a page restored from a snapshot. */
    restored: boolean;
    /** The same object each time that the script starts on this element, as it does after a morph. */
    kept: Record<string, unknown>;
  },
) => void | (() => void);
