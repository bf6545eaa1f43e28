import { expect, test } from "@jest/globals";
import { tempFolder } from "../../../test/tempFolder.js";
import { loadDatamodel } from "./loadDatamodel.js";

const SCHEMA = `datasource db {
  provider = "postgresql"
}
model Note {
  title String @id @default("Café")
  shape Unsupported("circle")?
}
`;
const load = (content: string | Buffer) => loadDatamodel(tempFolder({ "notes.prisma": content }));

test.each(["\n", "\r\n", "\r"])("a schema whose lines end in %j has all its columns", (end) => {
  expect(load(SCHEMA.replaceAll("\n", end)).models[0]!.fields).toMatchObject([
    { name: "title", default: "Café" },
    { name: "shape", kind: "unsupported", isRequired: false },
  ]);
});

test.each([
  ["a byte-order mark", `\ufeff${SCHEMA}`, /notes.prisma starts with a byte-order mark/],
  ["UTF-16", Buffer.from(`\ufeff${SCHEMA}`, "utf16le"), /Line 1 of .*notes.prisma is not UTF-8/],
  ["Windows-1252", Buffer.from(SCHEMA, "latin1"), /Line 5 of .*notes.prisma is not UTF-8/],
])("%s is refused by its cause", (_name, content, message) => {
  expect(() => load(content)).toThrow(message);
});
