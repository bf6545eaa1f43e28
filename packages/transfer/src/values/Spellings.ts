import type { Column } from "@facet/model";
import { FixedOffsetZone, type Zone } from "luxon";
import type { ImportSettings } from "../ImportOptions.js";
import type { Quote } from "../parse/CsvParser.js";
import { badFile, quote } from "../Problems.js";
import { Convention } from "./Convention.js";
import type { AmountConventions, Percent } from "./readAmount.js";
import type { DateConventions, DateOrder } from "./readDate.js";
import type { DecimalMark } from "./readNumber.js";
import { readZone } from "./readZone.js";

export interface ColumnConventions extends DateConventions, AmountConventions {
  readonly separator: Convention<string>;
  /** The texts that `--null` names. */
  readonly nulls: ReadonlySet<string>;
  /** The first word that was read as no value, though no flag named it. */
  wordForNull: string | undefined;
}

/** How a file spells the numbers, dates and lists of each column. */
export class Spellings {
  /** Set for a file with semicolons, which comes from a place where 1.234 may well be a thousand and more. */
  commaIsLikely = false;
  readonly quoting: Convention<Quote>;
  readonly nulls: ReadonlySet<string>;
  /** Whether a blank cell in required text is the empty string. */
  readonly blankIsEmpty: boolean;
  private readonly percent: Percent | undefined;
  private readonly columns = new Map<Column, ColumnConventions>();
  private readonly order: DateOrder | undefined;
  private readonly serial: DateConventions["serial"];
  private readonly mark: DecimalMark | undefined;
  private readonly zone: Zone | undefined;
  private readonly separator: string | undefined;

  constructor(settings: ImportSettings) {
    const { dateOrder, dateSerial, decimal, timeZone, listSeparator } = settings;
    this.nulls = new Set(settings.null?.map((text) => text.trim()));
    this.blankIsEmpty = oneOf("--blank", settings.blank, ["refuse", "empty"]) === "empty";
    this.percent = oneOf("--percent", settings.percent, ["fraction", "points"]);
    this.quoting = new Convention(oneOf("--quote", settings.quote, ["double", "none"]), "double", (choice, example) => {
      if (choice === "double") return undefined;
      return `Quotes around a cell were kept as text, as ${quote(example ?? "")} shows; --quote double takes them off.`;
    });
    this.order = oneOf("--date-order", dateOrder, ["dmy", "mdy"]);
    this.serial = oneOf("--date-serial", dateSerial, ["1900", "1904"]);
    this.mark = oneOf("--decimal", decimal === "." ? "point" : decimal === "," ? "comma" : decimal, ["point", "comma"]);
    this.separator = listSeparator?.replace("\\n", "\n") || undefined;
    this.zone = readZone(timeZone);
  }

  of(column: Column): ColumnConventions {
    let conventions = this.columns.get(column);
    if (conventions === undefined) this.columns.set(column, (conventions = this.create(column)));
    return conventions;
  }

  /** Call when the whole file has been read. Returns whether it must be read again. */
  settle(): boolean {
    return this.all().filter((convention) => convention.settle()).length > 0;
  }

  get notices(): string[] {
    const chosen = this.all().flatMap(({ notice }) => notice ?? []);
    return [...chosen, ...[...this.columns].flatMap(([column, conventions]) => leftOut(column, conventions))];
  }

  private all(): Pick<Convention<unknown>, "settle" | "notice">[] {
    const ofColumns = [...this.columns.values()].flatMap(
      ({ order, dottedOrder, zone, mark, pointed, percent, separator }) => [
        order,
        dottedOrder,
        zone,
        mark,
        pointed,
        percent,
        separator,
      ],
    );
    return [this.quoting, ...ofColumns];
  }

  private create(column: Column): ColumnConventions {
    const name = `${column.model.name}.${column.name}`;
    const because = (example: string | undefined): string =>
      example === undefined ? "" : `, as ${quote(example)} shows`;
    const order = (assumed?: DateOrder): Convention<DateOrder> =>
      new Convention(this.order, assumed, (choice, example) => {
        return `${name} was read with the ${choice === "dmy" ? "day" : "month"} first${because(example)}; --date-order says otherwise.`;
      });
    const mark = (assumed?: DecimalMark): Convention<DecimalMark> =>
      new Convention(this.mark, assumed, (choice, example) => {
        return choice === assumed ? undefined : `${name} was read with a decimal ${choice}${because(example)}.`;
      });
    const whole = column.type === "Int" || column.type === "BigInt";
    return {
      serial: this.serial,
      nulls: this.nulls,
      wordForNull: undefined,
      currency: undefined,
      cutTime: undefined,
      cutToDay: undefined,
      movedDay: undefined,
      percent: new Convention(this.percent, "fraction", () => {
        return `${name} has percentages, of which 15% was read as 0.15; --percent points reads it as 15.`;
      }),
      order: order(),
      dottedOrder: order("dmy"),
      zone: new Convention(this.zone, FixedOffsetZone.utcInstance, () => {
        return `${name} has times without a zone, which were read as UTC; --time-zone names another.`;
      }),
      mark: mark(),
      pointed: mark(whole || this.commaIsLikely ? undefined : "point"),
      separator: new Convention(this.separator, undefined, (choice) => {
        return `${name} was split into items at ${quote(choice)}; --list-separator names another mark, or none.`;
      }),
    };
  }
}

/** Notices of what a column's cells held and its values do not. */
function leftOut({ model, name }: Column, conventions: ColumnConventions): string[] {
  const { wordForNull, currency, cutTime, cutToDay, movedDay } = conventions;
  const zone = conventions.zone.given;
  const advice = zone ? "" : "; --time-zone gives one with an offset its day in that zone";
  const notices = [
    wordForNull && `has ${quote(wordForNull)}, which was read as no value.`,
    currency && `has amounts in ${quote(currency)}, of which only the numbers were stored.`,
    cutTime && `was cut to milliseconds, as in ${quote(cutTime)}.`,
    cutToDay && `has times such as ${quote(cutToDay)}, of which only the day as written was stored${advice}.`,
    movedDay && `has times such as ${quote(movedDay)}, of which the day in ${zone?.name} was stored.`,
  ];
  return notices.flatMap((notice) => (notice ? `${model.name}.${name} ${notice}` : []));
}

function oneOf<T extends string>(flag: string, value: string | undefined, choices: readonly T[]): T | undefined {
  const choice = choices.find((one) => one === value?.toLowerCase());
  if (value !== undefined && choice === undefined)
    throw badFile(`${flag} takes ${choices.join(" or ")}, not ${quote(value)}.`);
  return choice;
}
