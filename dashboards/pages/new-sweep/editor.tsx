import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic as Marker, lintGutter, setDiagnostics } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import { EditorView, lineNumbers, placeholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Diagnostic } from '../../../orchestrator/api/schemas/common.ts';

const highlighting = HighlightStyle.define([
  { tag: [tags.propertyName, tags.definition(tags.propertyName)], color: 'var(--accent)' },
  { tag: [tags.comment, tags.punctuation, tags.separator], color: 'var(--muted)' },
  { tag: tags.string, color: 'var(--good)' },
]);

interface EditorProps {
  /** Give each file an editor of its own, with `key`. */
  readonly name: string;
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
  /** The cursor goes there whenever this changes. */
  readonly focus?: Diagnostic;
  readonly onChange: (text: string) => void;
}

/** The word at a diagnostic's place. */
function markerOf(document: Text, { line = 1, column = 1, message }: Diagnostic): Marker {
  const { from: start, to: end } = document.line(Math.min(Math.max(line, 1), document.lines));
  const from = Math.min(start + Math.max(column, 1) - 1, end);
  const [word] = /^\s*[^\s,:\]}]*/.exec(document.sliceString(from, end))!;
  return { from, to: from + word.length, message, severity: 'error' };
}

export function Editor({ name, text, diagnostics, focus, onChange }: EditorProps): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  const report = useRef(onChange);
  report.current = onChange;

  useLayoutEffect(() => {
    const isYaml = /\.ya?ml$/i.test(name);
    view.current = new EditorView({
      parent: parent.current!,
      doc: text,
      extensions: [
        minimalSetup,
        lineNumbers(),
        lintGutter(),
        isYaml ? [yaml(), syntaxHighlighting(highlighting)] : placeholder('Paste or type assembly here'),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': name }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && report.current(state.doc.toString())),
      ],
    });
    return () => view.current?.destroy();
  }, []);

  // At once, or a later keystroke would be overwritten by the text from before it.
  useLayoutEffect(() => {
    const { doc } = view.current!.state;
    if (doc.toString() !== text) view.current!.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  }, [text]);

  useEffect(() => {
    const { state } = view.current!;
    view.current!.dispatch(
      setDiagnostics(
        state,
        diagnostics.map((each) => markerOf(state.doc, each)),
      ),
    );
  }, [JSON.stringify(diagnostics)]);

  useEffect(() => {
    if (focus?.file !== name) return;
    view.current!.dispatch({
      selection: { anchor: markerOf(view.current!.state.doc, focus).from },
      scrollIntoView: true,
    });
    view.current!.focus();
  }, [focus]);

  return <div class="editor" ref={parent} />;
}
