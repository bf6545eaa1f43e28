import { resolve } from "node:path";
import { Allow, Model, role, where } from "facet-graphql";
import { Field, Int, ObjectType } from "type-graphql";
import ts from "typescript";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { startFacet } from "../../../../test/startFacet.js";

async function serve(read, fieldRule: any = true) {
  @ObjectType()
  @Model({ allow: { read } })
  class Beast {
    @Field(() => Int) id!: number;
    @Field() @Allow({ read: fieldRule }) name!: string;
  }
  return closedAfterTest(await startFacet({ config: { modules: [{ name: "test", models: [Beast] }] } }));
}

test("start-up refuses a rule that waits, by its name", async () => {
  const isKeeper = async () => true;
  await expect(serve(isKeeper)).rejects.toThrow('Beast: The rule "isKeeper" is async. A rule cannot wait');
  await expect(serve(true, [async () => true])).rejects.toThrow("Beast.name: A rule is async.");
  await expect(serve(where({ id: Promise.resolve(1) }))).rejects.toThrow("Beast: where() was given a promise.");
  await expect(serve(where(() => ({ id: 1 })))).rejects.toThrow("Beast: where() takes a Prisma filter.");
});

test("a rule that returns no filter fails the request, by its name", async () => {
  let outcome;
  const isKeeper = () => outcome();
  const api = await serve(isKeeper);
  const mistakes = [
    ["a promise", () => Promise.resolve(true)],
    ["a promise", () => Promise.reject(new Error("The lookup failed."))],
    ["a promise", () => ({ then: () => undefined })],
    ["a promise", () => ({ id: { in: Promise.resolve([1]) } })],
    ["a list", () => [{ id: 1 }]],
    ["a string", () => "yes"],
    ["an instance of a class", () => new Map()],
    ["another rule", () => role("keeper")],
  ];
  for (const [words, mistake] of mistakes) {
    outcome = mistake;
    expect(await api.error("{ beasts { id } }", {}, null)).toMatchObject({
      code: "FORBIDDEN",
      message: expect.stringContaining(`Beast: The rule "isKeeper" returned ${words}`),
    });
  }

  await api.sql(`INSERT INTO "Beast" (name, description) VALUES ('Yale', '')`);
  for (const [value, count] of [
    [undefined, 0],
    [null, 0],
    ["", 0],
    [{ name: "Yale" }, 1],
  ]) {
    outcome = () => value;
    expect(await api.data("{ beastsCount }", {}, null)).toEqual({ beastsCount: count });
  }
});

test("a rule that returns a promise or a list does not type-check", () => {
  const lines = [
    `import { Allow, Model, type Caller, type Rule } from "facet-graphql";`,
    `interface Where { id?: number; OR?: Where[] }`,
    `Model({ allow: { read: [({ sub }) => sub === "1" || { id: 1 }, () => undefined] } });`,
    `Model({ allow: { read: (_: Caller): Where => ({ id: 1 }), write: (): object => ({}) } });`,
    `Model<object, Where>({ allow: { read: () => ({ OR: [{ id: 1 }] }) } });`,
    `Allow({ read: ({ sub }) => ({ sub }) });`,
    `export const generic = <W extends Where>(filter: W): Rule<W> => () => filter;`,
    `Model({ allow: { read: async () => true } }); // refused`,
    `Model({ allow: { read: [() => Promise.resolve({ id: 1 })] } }); // refused`,
    `Model<object, Where>({ allow: { read: async () => ({ id: 1 }) } }); // refused`,
    `Allow({ read: async () => true }); // refused`,
    `export const listed: Rule = () => [{ id: 1 }]; // refused`,
  ];
  const file = resolve("rulesOfAProject.ts");
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve("."));
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? lines.join("\n") : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file);
  const refused = program
    .getSemanticDiagnostics(source)
    .map(({ start }) => lines[source.getLineAndCharacterOfPosition(start).line]);
  expect(refused).toEqual(lines.filter((line) => line.endsWith("// refused")));
});
