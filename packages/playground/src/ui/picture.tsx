import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { Diagram } from "../engine/diagram.js";

/** A smooth line through an arrow's points. */
function curve(points: Diagram["arrows"][number]["points"]): string {
  return points
    .map(({ x, y }, i) => {
      const next = points[i + 1];
      if (i === 0 || next === undefined) return `${i === 0 ? "M" : "L"}${x} ${y}`;
      return i === points.length - 2
        ? `Q${x} ${y} ${next.x} ${next.y}`
        : `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`;
    })
    .slice(0, points.length > 2 ? -1 : undefined)
    .join(" ");
}

interface Props {
  readonly diagram: Diagram;
  /** What clicking a box does, for the boxes that can be clicked. */
  readonly actionFor?: (id: string) => (() => void) | undefined;
}

export function Picture({ diagram: { title, width, height, boxes, arrows }, actionFor }: Props): JSX.Element {
  const head = useId();
  const name = (id: string): string => boxes.find((box) => box.id === id)?.lines[0] ?? id;
  const description = `${title}. ${arrows.map(({ from, to }) => `${name(from)} points to ${name(to)}.`).join(" ")}`;
  return (
    <figure class="picture">
      <div class="scroll" tabindex={0} role="group" aria-label={title}>
        <svg
          viewBox={`0 0 ${width} ${height}`}
          style={{ width: `${width / 15}rem`, minWidth: `${width / 21}rem`, minHeight: `${height / 21}rem` }}
          role={actionFor ? "group" : "img"}
          aria-label={actionFor ? title : description}
        >
          <marker id={head} viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" orient="auto">
            <path d="M0 0 8 4 0 8z" />
          </marker>
          {arrows.map(({ points, dashed }) => (
            <path class={dashed ? "arrow dashed" : "arrow"} d={curve(points)} marker-end={`url(#${head})`} />
          ))}
          {arrows.map(
            ({ at, label }) =>
              at && (
                <text class="label" x={at.x} y={at.y + 4}>
                  {label}
                </text>
              ),
          )}
          {boxes.map((box) => {
            const action = actionFor?.(box.id);
            const control = action && {
              role: "button" as const,
              tabindex: 0,
              onClick: action,
              onKeyDown: ({ key }: KeyboardEvent) => key === "Enter" && action(),
            };
            return (
              <g
                class={`box ${box.look}`}
                transform={`translate(${box.x - box.width / 2} ${box.y - box.height / 2})`}
                {...control}
              >
                <rect width={box.width} height={box.height} rx={box.look === "root" ? 13 : 4} />
                {box.lines.map((line, i) => (
                  <text x="8" y={17 + 16 * i} class={i === 0 && box.lines.length > 1 ? "heading" : undefined}>
                    {line}
                  </text>
                ))}
              </g>
            );
          })}
        </svg>
      </div>
      <figcaption>{title}</figcaption>
    </figure>
  );
}
