import { readInstant, type ExactDate } from "@facet/model";
import { ColumnTypeEnum, type ArgType, type SqlResultSet } from "@prisma/driver-adapter-utils";

/** Stand-ins count up from here, in a year that the API does not take. */
const FIRST = new Date("0000-06-01T00:00:00Z").getTime();

/**
 * Prisma cuts every instant to milliseconds, on its way in and out. For one call, it is given a stand-in for each instant
 * with microseconds, which the driver adapter swaps in parameters and in results.
 */
export class StandIns {
  private readonly instants: ExactDate[] = [];
  private readonly places = new Map<string, number>();

  readonly standIn = (instant: ExactDate): Date => {
    const text = instant.toExactString();
    if (!this.places.has(text)) this.places.set(text, this.instants.push(instant) - 1);
    return new Date(FIRST + (this.places.get(text) as number));
  };

  readonly standsFor = (date: Date): ExactDate | undefined => this.instants[date.getTime() - FIRST];

  /** The text to send for a parameter that is a stand-in. */
  textOf(value: unknown, { scalarType, dbType }: ArgType): string | undefined {
    const text =
      scalarType === "datetime" ? this.standsFor(new Date(value as Date | string))?.toExactString() : undefined;
    return dbType === "TIME" || dbType === "TIMETZ" ? text?.slice(11) : text;
  }

  replaceIn({ columnTypes, rows }: SqlResultSet): void {
    columnTypes.forEach((type, at) => {
      for (const row of type === ColumnTypeEnum.DateTime || type === ColumnTypeEnum.Time ? rows : []) {
        const instant = typeof row[at] === "string" ? (readInstant(row[at], true) as ExactDate) : undefined;
        if (instant?.microseconds) row[at] = this.standIn(instant).toISOString();
      }
    });
  }
}
