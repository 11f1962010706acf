const CHARACTERS_PER_WRITE = 64 * 1024;

/** Writes many small pieces as few large ones, and takes no more while a write is under way. */
export async function writePieces(
  pieces: AsyncIterable<string>,
  write: (text: string) => Promise<unknown>,
): Promise<void> {
  let gathered = '';
  for await (const piece of pieces) {
    gathered += piece;
    if (gathered.length < CHARACTERS_PER_WRITE) continue;
    await write(gathered);
    gathered = '';
  }
  await write(gathered);
}
