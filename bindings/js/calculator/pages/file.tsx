import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";

interface FileButtonProps {
  id: string;
  accept: string;
  take: (file: File) => Promise<void>;
  children: ComponentChildren;
}

/** A button that asks for one file. */
export function FileButton({ id, accept, take, children }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const chosen = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const file = currentTarget.files?.[0];
    // So that the same file can be chosen again.
    currentTarget.value = "";
    if (file) void take(file);
  };
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {children}
      </button>
      <input ref={input} id={id} type="file" accept={accept} hidden onChange={chosen} />
    </>
  );
}
