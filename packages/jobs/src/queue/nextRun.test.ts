import { nextRun } from "./nextRun.js";

test.each([
  // Santiago's clocks go from 00:00 to 01:00 on 5 September 2027, and from 00:00 back to 23:00 on 4 April.
  ["America/Santiago 0 0 * * *", "2027-09-04T12:00", ["09-05T04:00", "09-06T03:00"]],
  ["America/Santiago 30 0 * * *", "2027-09-04T12:00", ["09-05T04:00", "09-06T03:30"]],
  ["America/Santiago 0 0 * * 0", "2027-09-01T12:00", ["09-05T04:00", "09-12T03:00"]],
  ["America/Santiago 30 23 * * *", "2027-04-03T12:00", ["04-04T02:30", "04-05T03:30"]],
  ["America/Santiago 0 0 * * *", "2027-04-03T12:00", ["04-04T04:00", "04-05T04:00"]],
  // Havana has midnight twice on 7 November.
  ["America/Havana 0 0 * * *", "2027-11-06T12:00", ["11-07T04:00", "11-08T05:00"]],
  ["America/Havana 30 0 * * *", "2027-11-07T05:10", ["11-08T05:30"]],
  ["Europe/Paris 30 2 * * *", "2027-03-27T12:00", ["03-28T01:00", "03-29T00:30"]],
  ["Europe/Paris 0,30 2,3 * * *", "2027-03-27T12:00", ["03-28T01:00", "03-28T01:30", "03-29T00:00"]],
  ["Europe/Paris 30 2 * * *", "2027-10-30T12:00", ["10-31T00:30", "11-01T01:30"]],
  ["Australia/Lord_Howe 15 2 * * *", "2027-10-02T00:00", ["10-02T15:30", "10-03T15:15"]],
  // What runs in every hour keeps its pace through both changes.
  ["Europe/Paris 30 * * * *", "2027-03-28T00:00", ["03-28T00:30", "03-28T01:30", "03-28T02:30"]],
  ["Europe/Paris 30 * * * *", "2027-10-31T00:00", ["10-31T00:30", "10-31T01:30", "10-31T02:30"]],
  ["Europe/Paris */30 * * * *", "2027-10-31T00:10", ["10-31T00:30", "10-31T01:00", "10-31T01:30", "10-31T02:00"]],
  ["Asia/Kathmandu 0 3 * * *", "2027-01-01T00:00", ["01-01T21:15", "01-02T21:15"]],
])("%s, after %s UTC, runs at %j", async (schedule, start, expected) => {
  const runs = [new Date(`${start}Z`)];
  while (runs.length <= expected.length) runs.push(await nextRun("job", schedule, runs.at(-1)));
  expect(runs.slice(1).map((run) => run.toISOString())).toEqual(expected.map((time) => `2027-${time}:00.000Z`));
});
