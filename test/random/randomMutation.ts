import type { Dice } from "./Dice.js";
import { OperationWriter, randomJson, type Shape } from "./OperationWriter.js";

/** A valid mutation of one field or two: single and bulk creates, updates and deletes, and upserts. */
export function randomMutation(dice: Dice, shapes: Record<string, Shape>) {
  const writer = new OperationWriter(dice, shapes, { filtersLists: false });

  function root() {
    const model = dice.pick(Object.keys(shapes));
    const { key, many, writes, needed = [], json = [] } = shapes[model];
    const plural = many[0].toUpperCase() + many.slice(1);
    const values = (names: string[]) =>
      Object.fromEntries(names.map((name) => [name, json.includes(name) ? randomJson(dice) : dice.pick(writes[name])]));
    const some = () =>
      dice.times(1, 3, () => dice.pick([...Object.keys(writes).filter((name) => name !== key), ...json]));
    const [fresh, changes] = [() => values([...needed, ...some()]), () => values(some())];
    const guard = () => (dice.oneIn(4) ? { where: writer.filter(model, 1) } : {});
    const one = (verb: string, args: object) => writer.field(verb + model, args, writer.selection(model, 1));
    const bulk = (verb: string, args: object) => writer.field(verb + plural, args, "{ count }");
    const update = () => one("update", { ...writer.key(model), data: changes(), ...guard() });
    return dice.pick([
      () => one("create", { data: fresh() }),
      update,
      update,
      () => {
        const [sought, create] = [writer.key(model), fresh()];
        delete create[key];
        return one("upsert", {
          ...sought,
          create: key in writes ? { ...create, ...sought } : create,
          update: changes(),
        });
      },
      () => one("delete", { ...writer.key(model), ...guard() }),
      () => bulk("create", { data: dice.times(1, 2, fresh) }),
      () => bulk("update", { where: writer.filter(model, 1), data: changes() }),
      () => bulk("delete", { where: writer.filter(model, 1) }),
    ])();
  }

  return `mutation { ${dice.times(1, dice.oneIn(3) ? 2 : 1, root).join(" ")} } ${writer.fragments.join(" ")}`;
}
