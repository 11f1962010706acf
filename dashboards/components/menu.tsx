import type { ComponentChildren, JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';

const GAP = 6;

interface MenuProps {
  readonly label: ComponentChildren;
  readonly isActive?: boolean;
  readonly children: ComponentChildren;
}

/** A button with a panel below it. The browser closes the panel on Escape or a click elsewhere. */
export function Menu({ label, isActive, children }: MenuProps): JSX.Element {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  function place({ style }: HTMLElement): void {
    const { left, right, bottom } = button.current!.getBoundingClientRect();
    const opensLeft = left > innerWidth / 2;
    style.top = `${bottom + GAP}px`;
    style.left = opensLeft ? 'auto' : `${left}px`;
    style.right = opensLeft ? `${document.documentElement.clientWidth - right}px` : 'auto';
    style.maxWidth = `${(opensLeft ? right : innerWidth - left) - GAP}px`;
    style.maxHeight = `${innerHeight - bottom - 2 * GAP}px`;
  }
  return (
    <>
      <button ref={button} class={isActive ? 'menu-button active' : 'menu-button'} popoverTarget={id}>
        {label}
      </button>
      <div id={id} class="menu" popover="auto" onBeforeToggle={({ currentTarget }) => place(currentTarget)}>
        {children}
      </div>
    </>
  );
}
