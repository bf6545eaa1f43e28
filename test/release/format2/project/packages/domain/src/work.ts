import { defineJob, onChange } from "facet-graphql";
import { Arg, Ctx, Mutation, Resolver } from "type-graphql";
import type { Context } from "./context.js";
import { Task } from "./models.js";

/** Work fails for the text that JAMMED names, as it does while a service is down. */
function checkPrinter(text: string): void {
  if (text === process.env.JAMMED) throw new Error("The printer is jammed.");
}

export const report = defineJob({
  name: "report",
  attempts: 1,
  async run({ orgId, label }: { orgId: string; label: string }, { db }: Context) {
    checkPrinter(label);
    const tasks = await db.task.findMany({ select: { orgId: true } });
    const reach = [...new Set(tasks.map((task) => task.orgId))].sort();
    await db.receipt.create({ data: { orgId, text: `Report ${label} on ${reach.join(" and ")}` } });
  },
});

export const noteRenaming = onChange(
  Task,
  { kinds: ["UPDATED"], attempts: 1 },
  async ({ row, before }, { db }: Context) => {
    checkPrinter(row.title);
    if (row.title === before?.title) return;
    await db.receipt.create({ data: { orgId: row.orgId, text: `${before?.title} is now ${row.title}` } });
  },
);

@Resolver()
export class ReportResolver {
  @Mutation(() => Boolean)
  async orderReport(
    @Arg("label") label: string,
    @Arg("inDays", { defaultValue: 0 }) inDays: number,
    @Ctx() { caller, enqueue }: Context,
  ): Promise<boolean> {
    const runAt = new Date(Date.now() + inDays * 86_400_000);
    await enqueue(report, { orgId: String(caller.claims?.org), label }, { runAt });
    return true;
  }
}
