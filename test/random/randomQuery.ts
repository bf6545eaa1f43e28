import type { Dice } from "./Dice.js";
import { Word } from "./literal.js";
import { OperationWriter, type Shape } from "./OperationWriter.js";

/** A valid query with fragments, aliases, filters, sorting and paging. */
export function randomQuery(dice: Dice, shapes: Record<string, Shape>, { cursors = false, aggregates = false } = {}) {
  const writer = new OperationWriter(dice, shapes, { cursors });
  const roots = dice.times(1, 3, () => {
    const model = dice.pick(Object.keys(shapes));
    const { one, many, key, columns } = shapes[model];
    if (dice.oneIn(4)) return writer.field(one, writer.key(model), writer.selection(model, 2));
    if (!aggregates || !dice.oneIn(4)) return writer.rows(many, model, 2);
    const by = dice.pick(Object.keys(columns));
    const args = { groupBy: [new Word(by)], ...writer.choice(model, "count") };
    return writer.field(`${many}Aggregate`, args, `{ key { ${by} } count max { ${key} } }`);
  });
  return `{ ${roots.join(" ")} } ${writer.fragments.join(" ")}`;
}
