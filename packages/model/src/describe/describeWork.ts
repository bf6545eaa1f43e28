import type { ModelDescription } from "../description.js";
import { groupBy } from "../groupBy.js";
import { isTimeZone } from "../values/isTimeZone.js";
import type { Handler, Job, Work, WorkOptions } from "../work.js";

export interface ModuleWork {
  readonly name: string;
  readonly jobs?: readonly Job<never>[];
  readonly handlers?: readonly Handler[];
}

const JOB_DEFAULTS = { attempts: 10, timeoutMs: 60_000, concurrency: 5 };
const HANDLER_DEFAULTS = { attempts: 20, timeoutMs: 30_000, concurrency: 10 };
const HIGHEST = { attempts: 1_000, timeoutMs: 12 * 3_600_000, concurrency: 1_000 };
const OPTIONS = Object.keys(HIGHEST) as (keyof WorkOptions)[];
const KINDS: readonly unknown[] = ["CREATED", "UPDATED", "DELETED"];

/** The modules' jobs and handlers, and what is wrong with them. */
export function describeWork(
  modules: readonly ModuleWork[],
  models: readonly ModelDescription[],
  notices: string[],
): { work: Work[]; problems: string[] } {
  const work: Work[] = [];
  const problems: string[] = [];
  const add = (one: Work, own: readonly (string | false)[]): void => {
    work.push(one);
    const found = [...commonProblems(one), ...own].filter((problem) => problem !== false);
    problems.push(...found.map((problem) => `${one.name}: ${problem}`));
  };

  for (const { name: module, jobs = [], handlers = [] } of modules) {
    for (const job of jobs) add({ ...limitsOf(job, JOB_DEFAULTS), name: job.name, job }, jobProblems(job));
    const unnamed = new Map<string, number>();
    for (const handler of handlers) {
      const { target, label, options } = handler;
      const model = models.find(({ served }) => served?.target === target);
      if (!model?.history) {
        problems.push(`${module}: ${label} needs a served model with \`history: true\`, which ${target?.name} is not.`);
        continue;
      }
      const stem = `${module}.${model.prismaName}.${label}`;
      const turn = options.name === undefined ? (unnamed.get(stem) ?? 0) + 1 : 0;
      if (turn > 0) unnamed.set(stem, turn);
      const name = options.name ?? numbered(stem, turn);
      const { problems: own = [], notices: told = [] } = handler.check?.(model) ?? {};
      add({ ...limitsOf(options, HANDLER_DEFAULTS), name, handler, model }, [...handlerProblems(handler), ...own]);
      notices.push(...[...told, ...reachNotices(handler, model)].map((notice) => `${name}: ${notice}`));
    }
    for (const [stem, count] of unnamed) if (count > 1) problems.push(unnamedProblem(stem, count));
  }
  for (const [name, same] of groupBy(work, (one) => one.name))
    if (same.length > 1) problems.push(`${name}: Two jobs or handlers have this name.`);
  return { work, problems };
}

/** A database may hold a queue and a position under each of these names. */
function numbered(stem: string, turn: number): string {
  return turn === 1 ? stem : `${stem}.${turn}`;
}

/** Handlers that only their order tells apart would get each other's waiting changes when one is moved or removed. */
function unnamedProblem(stem: string, count: number): string {
  const lines = Array.from({ length: count }, (_, index) => `name: ${JSON.stringify(numbered(stem, index + 1))},`);
  return [
    `${stem}: ${count} handlers have no \`name\`, so they could get each other's waiting changes. ` +
      "To keep their queues, add these to their options, in the order in which they were last deployed. A new handler comes last.",
    ...lines,
  ].join("\n      ");
}

function reachNotices({ options }: Handler, { name, tenancy }: ModelDescription): string[] {
  if (tenancy === undefined || tenancy.path !== undefined || options.allTenants !== undefined) return [];
  return [
    `All tenants share ${name}, so the handler's \`db\` reaches none of their rows. ` +
      "Give it `allTenants: true` to reach them all, or `allTenants: false` to leave it so.",
  ];
}

function limitsOf(given: WorkOptions, defaults: Required<WorkOptions>): Required<WorkOptions> {
  return Object.fromEntries(OPTIONS.map((name) => [name, given[name] ?? defaults[name]])) as Required<WorkOptions>;
}

function commonProblems(work: Work): (string | false)[] {
  return [
    !(typeof work.name === "string" && /^(?=.*\w)[^\p{Cc}\\]{1,200}$/u.test(work.name)) &&
      "Its name must be a line of at most 200 characters, with a Latin letter and no backslash.",
    typeof ((work.job ?? work.handler.options).allTenants ?? false) !== "boolean" &&
      "allTenants must be true or false.",
    ...OPTIONS.map(
      (name) =>
        !(Number.isInteger(work[name]) && work[name] >= 1 && work[name] <= HIGHEST[name]) &&
        `${name} must be a whole number from 1 to ${HIGHEST[name]}.`,
    ),
  ];
}

function jobProblems(job: Job<never>): (string | false)[] {
  const { schedule, timeZone } = job;
  return [
    ...unknownOptions(job, ["schedule", "timeZone", "run"]),
    typeof job.run !== "function" && "It needs a function `run`.",
    schedule !== undefined &&
      !/^\S+(\s+\S+){4,5}$/.test(String(schedule).trim()) &&
      'schedule must have five fields, as "0 3 * * *" has, or six with the seconds first.',
    timeZone !== undefined &&
      !isTimeZone(timeZone) &&
      `"${timeZone}" is no time zone. Give a name such as Europe/Paris.`,
  ];
}

function handlerProblems({ options }: Handler): (string | false)[] {
  const { kinds = KINDS } = options;
  const valid = Array.isArray(kinds) && kinds.length > 0 && kinds.every((kind) => KINDS.includes(kind));
  return [...unknownOptions(options, ["kinds", "where"]), !valid && `kinds must list some of ${KINDS.join(", ")}.`];
}

function unknownOptions(given: object, own: readonly string[]): string[] {
  const known = ["name", ...own, "allTenants", ...OPTIONS];
  return Object.keys(given).flatMap((name) =>
    known.includes(name) ? [] : `It has no option "${name}". Use: ${known.join(", ")}.`,
  );
}
