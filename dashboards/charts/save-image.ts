import type { EChartsType } from 'echarts/core';
import { saveFile } from '../download.ts';
import { readLook } from './echarts.ts';

const SCALE = 2;
const MARGIN = 20;
const LINE_HEIGHT = 18;

function wrap(context: CanvasRenderingContext2D, text: string, width: number): string[] {
  const lines = [''];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`.trimStart();
    if (context.measureText(longer).width > width) lines.push(word);
    else lines[lines.length - 1] = longer;
  }
  return lines;
}

/** The image carries its title and notes, since a chart on a slide must still name its baseline. */
export function saveImage(chart: EChartsType, title: string, notes: readonly string[]): void {
  const { text, muted, surface, font } = readLook();
  const [width, height] = [chart.getWidth(), chart.getHeight()];
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d')!;
  const noteFont = `12px ${font}`;
  context.font = noteFont;
  const lines = notes.flatMap((note) => wrap(context, note, width));
  const top = MARGIN + 2 * LINE_HEIGHT;
  canvas.width = (width + 2 * MARGIN) * SCALE;
  canvas.height = (top + height + lines.length * LINE_HEIGHT + MARGIN) * SCALE;

  Object.assign(context, { fillStyle: surface }).fillRect(0, 0, canvas.width, canvas.height);
  context.scale(SCALE, SCALE);
  Object.assign(context, { fillStyle: text, font: `bold 16px ${font}` }).fillText(title, MARGIN, MARGIN + LINE_HEIGHT);
  context.drawImage(chart.renderToCanvas({ pixelRatio: SCALE }), MARGIN, top, width, height);
  Object.assign(context, { fillStyle: muted, font: noteFont });
  lines.forEach((line, row) => context.fillText(line, MARGIN, top + height + (row + 1) * LINE_HEIGHT));
  canvas.toBlob((image) => image && saveFile(title, 'png', image));
}
