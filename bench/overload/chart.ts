const [WIDTH, HEIGHT] = [760, 330];
const PLOT = { left: 60, right: 520, top: 50, bottom: 280 };
const COLOURS = ['#1f6feb', '#54aeff'];
const OTHERS = '#8c959f';

/** An SVG of goodput against offered load. Our two lines come first; the others are grey, and dashed if limited. */
export function drawChart(offered: readonly number[], lines: ReadonlyMap<string, readonly number[]>): string {
  const most = Math.ceil(Math.max(...[...lines.values()].flat()) / 25) * 25;
  const x = (rate: number): number => Math.round(PLOT.left + (rate / Math.max(...offered)) * (PLOT.right - PLOT.left));
  const y = (rate: number): number => Math.round(PLOT.bottom - (rate / most) * (PLOT.bottom - PLOT.top));
  const grid = Array.from({ length: most / 25 + 1 }, (_, step) => step * 25).flatMap((rate) => [
    `<path d="M${PLOT.left} ${y(rate)}H${PLOT.right}" stroke="#d8dee4"/>`,
    `<text x="${PLOT.left - 8}" y="${y(rate) + 5}" text-anchor="end">${rate}</text>`,
  ]);
  const paths = [...lines].flatMap(([name, rates], index) => {
    const dashes = name.endsWith('at once') ? ' stroke-dasharray="6 4"' : '';
    const stroke = `fill="none" stroke="${COLOURS[index] ?? OTHERS}" stroke-width="${COLOURS[index] ? 3 : 1.5}"${dashes}`;
    const points = rates.map((rate, at) => `L${x(offered[at] as number)} ${y(rate)}`).join('');
    const row = PLOT.top + 10 + index * 24;
    return [
      `<path d="M${x(0)} ${y(0)}${points}" ${stroke}/>`,
      `<path d="M${PLOT.right + 20} ${row}h28" ${stroke}/><text x="${PLOT.right + 56}" y="${row + 5}">${name}</text>`,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="14" fill="#1f2328">`,
    '<title>Timely answers a second, by the calls offered</title>',
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    `<text x="${PLOT.left}" y="28" font-weight="bold">Timely answers a second</text>`,
    ...grid,
    ...offered.map((rate) => `<text x="${x(rate)}" y="${PLOT.bottom + 20}" text-anchor="middle">${rate}</text>`),
    `<text x="${(PLOT.left + PLOT.right) / 2}" y="${HEIGHT - 10}" text-anchor="middle">Calls offered a second</text>`,
    ...paths,
    '</svg>\n',
  ].join('\n');
}
