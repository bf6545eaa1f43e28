import { rebuiltBy } from "./rebuiltColumns.js";

test.each([
  ["NEW.c := lower(NEW.title);", {}, [true, true]],
  ["IF NEW.a THEN NEW.b := 1; END IF; NEW.c = now();", {}, [true, true]],
  ["IF ROW(NEW.*) IS DISTINCT FROM ROW(OLD.*) THEN NEW.c = now(); END IF;", { onInsert: false }, [false, true]],
  ["NEW.c := OLD.c + 1;", {}, [false, true]],
  ["NEW.c := gen_random_uuid();", { onUpdate: false }, [false, false]],
  ["NEW.c := gen_random_uuid();", { listsColumns: true }, [false, false]],
  ["NEW.c := crypt(NEW.c, gen_salt('bf'));", {}, [false, false]],
  ["NEW.c := OLD.password;", {}, [false, false]],
  ["IF NEW.paid THEN NEW.c := now(); END IF;", {}, [false, false]],
  ["IF NOT NEW.paid THEN RETURN NEW; END IF; NEW.c := now();", {}, [false, false]],
  ["-- NEW.c := 1;\n NEW.cost := 1;", {}, [false, false]],
])("after %j with %j, a column is rebuilt on insertion and update: %j", (body, kind, expected) => {
  const source = `BEGIN ${body} RETURN NEW; END`;
  const trigger = {
    function: "f",
    source,
    firstArgument: "",
    onInsert: true,
    onUpdate: true,
    listsColumns: false,
    conditionalDefinition: null,
    ...kind,
  };
  const { onInsert, onUpdate } = rebuiltBy([trigger], { name: "c", type: "text", generated: false, hasDefault: false });
  expect([onInsert, onUpdate]).toEqual(expected);
});
