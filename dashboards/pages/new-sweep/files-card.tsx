import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Diagnostic } from '../../../orchestrator/api/schemas/common.ts';
import { useAction } from '../../api/use-action.ts';
import { Problem } from '../../components/notices.tsx';
import { countOf } from '../../text/format.ts';
import { changeDraft, type Draft, putFile, readUpload, SWEEP_FILE } from './draft.ts';
import { Editor } from './editor.tsx';

interface FilesCardProps {
  readonly draft: Draft;
  readonly open: string;
  readonly onOpen: (name: string) => void;
  readonly diagnostics: readonly Diagnostic[];
  readonly focus?: Diagnostic;
}

function NewFileForm({
  taken,
  onDone,
}: {
  readonly taken: readonly string[];
  readonly onDone: (name?: string) => void;
}): JSX.Element {
  const [name, setName] = useState('program.s');
  const isTaken = taken.includes(name.trim());
  function submit(event: Event): void {
    event.preventDefault();
    onDone(name.trim());
  }
  return (
    <form class="file-bar" onSubmit={submit}>
      <input
        aria-label="File name"
        ref={(input) => input?.focus()}
        value={name}
        onInput={({ currentTarget }) => setName(currentTarget.value)}
      />
      <button disabled={isTaken || !name.trim()}>Add</button>
      <button type="button" class="quiet" onClick={() => onDone()}>
        Cancel
      </button>
      <span class="muted">
        {isTaken ? 'There is already a file with this name.' : 'Assembly ends in .s, and a machine file in .yaml.'}
      </span>
    </form>
  );
}

/** The sweep file and the files that go with it, one at a time. */
export function FilesCard({ draft, open, onOpen, diagnostics, focus }: FilesCardProps): JSX.Element {
  const [isNaming, setNaming] = useState(false);
  const picker = useRef<HTMLInputElement>(null);
  const action = useAction();
  const files = [{ name: SWEEP_FILE, text: draft.source }, ...draft.files];
  const file = files.find(({ name }) => name === open) ?? files[0];
  const mistakesIn = (name: string): Diagnostic[] => diagnostics.filter((each) => each.file === name);

  function add(name?: string): void {
    setNaming(false);
    if (name === undefined) return;
    putFile({ name, text: '' });
    onOpen(name);
  }
  async function upload(input: HTMLInputElement): Promise<void> {
    const uploads = await Promise.all([...(input.files ?? [])].map(readUpload));
    input.value = '';
    for (const each of uploads) putFile(each);
    if (uploads.length > 0) onOpen(uploads[0].name);
  }
  return (
    <section class="card files" aria-label="Files">
      <div class="file-tabs">
        {files.map(({ name }) => (
          <button
            class={mistakesIn(name).length > 0 ? 'tab mistaken' : 'tab'}
            aria-pressed={name === file.name}
            onClick={() => onOpen(name)}
          >
            {name}
          </button>
        ))}
        <span class="spacer" />
        <button class="quiet" onClick={() => setNaming(true)}>
          Paste a file
        </button>
        <button class="quiet" onClick={() => picker.current!.click()}>
          Upload
        </button>
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ currentTarget }) => action.start(() => upload(currentTarget))}
        />
      </div>
      {action.error && <Problem>{action.error}</Problem>}
      {isNaming && <NewFileForm taken={files.map(({ name }) => name)} onDone={add} />}
      {file.name !== SWEEP_FILE && (
        <div class="file-bar">
          <span class="muted">
            To use it, write{' '}
            <code>{/\.ya?ml$/i.test(file.name) ? `machine: ${file.name}` : `- file: ${file.name}`}</code>
            {!/\.ya?ml$/i.test(file.name) && ' under kernels'} in {SWEEP_FILE}.
          </span>
          <span class="spacer" />
          <button class="quiet" onClick={() => changeDraft({ files: draft.files.filter((each) => each !== file) })}>
            Remove
          </button>
        </div>
      )}
      {'text' in file ? (
        <Editor
          key={file.name}
          name={file.name}
          text={file.text}
          diagnostics={mistakesIn(file.name)}
          focus={focus}
          onChange={(text) => putFile({ name: file.name, text })}
        />
      ) : (
        <p class="nothing">{countOf(atob(file.base64).length, 'byte')}, sent as they are.</p>
      )}
    </section>
  );
}
