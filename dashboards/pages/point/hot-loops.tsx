import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Counts } from '../../../orchestrator/api/schemas/common.ts';
import type { Profile, Region } from '../../../orchestrator/api/schemas/explanations.ts';
import type { Loaded } from '../../api/use-data.ts';
import { causeColour, inCauseOrder } from '../../charts/colours.ts';
import { Card, CsvButton } from '../../components/card.tsx';
import { Notice } from '../../components/notices.tsx';
import { ScrollingTable } from '../../components/plain-table.tsx';
import { Select } from '../../components/select.tsx';
import { countOf, formatCount, formatShare } from '../../text/format.ts';

interface ProfileProps {
  readonly profile: Loaded<Profile>;
}

const MAIN_CAUSES = 3;

/** A bar of cycles by cause, which is full at `most`, and the main causes of stalls in words. */
function CauseCells({ stalls, most }: { readonly stalls: Counts; readonly most: number }): JSX.Element {
  const waits = Object.entries(stalls)
    .filter(([cause]) => cause !== 'issue')
    .sort(([, left], [, right]) => right - left);
  return (
    <>
      <td>
        <div class="cause-bar">
          {inCauseOrder(Object.keys(stalls)).map((cause) => (
            <span
              title={`${cause} ${formatCount(stalls[cause])}`}
              style={{ width: `${(100 * stalls[cause]) / most}%`, background: causeColour(cause) }}
            />
          ))}
        </div>
      </td>
      <td class="muted causes">
        {waits
          .slice(0, MAIN_CAUSES)
          .map(([cause, cycles]) => `${cause} ${formatCount(cycles)}`)
          .join(', ')}
      </td>
    </>
  );
}

function Header({
  names,
  numbers,
}: {
  readonly names: readonly string[];
  readonly numbers: readonly string[];
}): JSX.Element {
  return (
    <thead>
      <tr>
        {names.map((name) => (
          <th>{name}</th>
        ))}
        {numbers.map((name) => (
          <th class="number">{name}</th>
        ))}
        <th>By cause</th>
        <th>Main stalls</th>
      </tr>
    </thead>
  );
}

export function Functions({
  profile,
  storedCycles,
}: ProfileProps & { readonly storedCycles?: number }): JSX.Element | null {
  if (!profile.data) return null;
  const { functions, cycles: total } = profile.data;
  return (
    <Card title="Functions" note="Each without what it calls." wide>
      {total !== storedCycles && (
        <Notice>
          Another version of the simulator stored this point. This one takes {countOf(total, 'cycle')}, and explains
          those.
        </Notice>
      )}
      <ScrollingTable isCapped>
        <Header names={['Function']} numbers={['Calls', 'Instructions', 'Cycles', 'Share']} />
        <tbody>
          {functions.map(({ name, calls, instructions, cycles, stalls }) => (
            <tr>
              <td class="code">{name}</td>
              {[...[calls, instructions, cycles].map(formatCount), formatShare(cycles / total)].map((figure) => (
                <td class="number">{figure}</td>
              ))}
              <CauseCells stalls={stalls} most={functions[0].cycles} />
            </tr>
          ))}
        </tbody>
      </ScrollingTable>
    </Card>
  );
}

const placeOf = ({ source }: Region['code'][number]): string =>
  source ? `${source.file.split('/').at(-1)}:${source.line}` : '';

function Listing({ code }: Pick<Region, 'code'>): JSX.Element {
  const most = code.reduce((largest, { cycles }) => Math.max(largest, cycles), 1);
  return (
    <ScrollingTable isCapped>
      <Header
        names={['Address', 'Instruction', 'Source']}
        numbers={['Runs', 'Cycles', 'Each', code.some(({ pipe }) => pipe) ? 'In pipe' : '']}
      />
      <tbody class="listing">
        {code.map((line) => {
          const { pc, assembly, source, executions, cycles, stalls, pipe } = line;
          const each = (amount: number): string => (amount / executions).toFixed(1);
          const inPipe = pipe && each(pipe.working) + (each(pipe.held) === each(0) ? '' : ` + ${each(pipe.held)} held`);
          return (
            <tr>
              <td class="code muted">{pc}</td>
              <td class="code">{assembly}</td>
              <td class="muted" title={source?.text}>
                {placeOf(line)}
              </td>
              {[formatCount(executions), formatCount(cycles), each(cycles), inPipe].map((figure) => (
                <td class="number">{figure}</td>
              ))}
              <CauseCells stalls={stalls} most={most} />
            </tr>
          );
        })}
      </tbody>
    </ScrollingTable>
  );
}

function regionTitle({ name, loop, cycles }: Region, total: number): string {
  return `${loop ? `loop ${name}` : `${name}, outside its loops`} (${formatShare(cycles / total)})`;
}

export function HotLoops({ profile }: ProfileProps): JSX.Element {
  const [chosen, setChosen] = useState('0');
  const note =
    'An instruction has the cycles in which it was the next to issue, so a stall stands at the one that waits.';
  if (!profile.data) return <Card title="Hot loops" note={note} loaded={profile} wide />;

  const { regions, cycles: total } = profile.data;
  const { loop, cycles, code } = regions[Number(chosen)];
  const causes = inCauseOrder(code.flatMap(({ stalls }) => Object.keys(stalls)));
  const table = {
    header: ['address', 'instruction', 'source', 'runs', 'cycles', ...causes],
    rows: code.map((line) => [
      line.pc,
      line.assembly,
      placeOf(line),
      line.executions,
      line.cycles,
      ...causes.map((cause) => line.stalls[cause] ?? 0),
    ]),
  };
  const controls = (
    <>
      <Select
        label="Code"
        value={chosen}
        choices={regions.map((each, rank) => [String(rank), regionTitle(each, total)])}
        onChange={setChosen}
      />
      {loop && (
        <span class="muted">
          {countOf(loop.iterations, 'iteration')} of {(cycles / loop.iterations).toFixed(1)} cycles
          {loop.inner.length > 0 && ' besides its inner loops'}, entered {countOf(loop.entries, 'time')}
        </span>
      )}
    </>
  );
  return (
    <Card
      title="Hot loops"
      note={note}
      controls={controls}
      actions={<CsvButton title="Hot loops" table={table} />}
      wide
    >
      <Listing key={chosen} code={code} />
    </Card>
  );
}
