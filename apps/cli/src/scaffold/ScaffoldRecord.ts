import fs from "node:fs";
import { StartupError } from "@facet/model";
import { fitList } from "./SourceFile.js";

/**
 * The models and fields that scaffolding has already offered. Without it, a field that the team deleted from a class
 * in order to hide it would look new, and be exposed again.
 */
export class ScaffoldRecord {
  private readonly models: Map<string, string[]>;

  constructor(private readonly file: string) {
    try {
      const json = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "{}";
      this.models = new Map(Object.entries(JSON.parse(json) as Record<string, string[]>));
    } catch (cause) {
      throw new StartupError(`${file} is not valid JSON. Mend it, or restore it from version control.`, { cause });
    }
  }

  has(model: string, field?: string): boolean {
    return field === undefined ? this.models.has(model) : (this.models.get(model)?.includes(field) ?? false);
  }

  set(model: string, fields: string[]): void {
    this.models.set(model, fields);
  }

  save(): void {
    if (this.models.size === 0) return;
    const entries = [...this.models.keys()].sort().map((model) => {
      const fields = (this.models.get(model) ?? []).map((field) => JSON.stringify(field));
      return fitList(`${JSON.stringify(model)}: [`, fields, "]", "  ").replace(/,(\s*\])$/, "$1");
    });
    fs.writeFileSync(this.file, `{\n${entries.join(",\n")}\n}\n`);
  }
}
