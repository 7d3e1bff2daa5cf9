import fc from "fast-check";
import { expect, test } from "vitest";
import { DAY_MS, dateAt } from "../../src/schedule/calendar.js";
import { nextSlots, withinGrace } from "../../src/schedule/slots.js";

const slots = (cron: string, timezone: string, after: string, skip = []) =>
  nextSlots({ cron, timezone, skip }, Date.parse(after), 3).map((slot) => new Date(slot).toISOString().slice(5, 19));

test.each([
  ["0 9 * * 1-5", "Europe/Berlin", "2027-03-25T12:00Z", ["03-26T08:00:00", "03-29T07:00:00", "03-30T07:00:00"]],
  ["30 2 * * *", "America/New_York", "2027-03-13T00:00Z", ["03-13T07:30:00", "03-14T07:30:00", "03-15T06:30:00"]],
  ["30 1 * * *", "America/New_York", "2027-11-06T00:00Z", ["11-06T05:30:00", "11-07T05:30:00", "11-08T06:30:00"]],
  ["30 2 * * *", "Europe/Berlin", "2027-10-30T00:00Z", ["10-30T00:30:00", "10-31T00:30:00", "11-01T01:30:00"]],
  ["*/20 * * * * *", "Asia/Kolkata", "2027-01-01T00:00:20Z", ["01-01T00:00:40", "01-01T00:01:00", "01-01T00:01:20"]],
])("%s in %s after %s", (cron, timezone, after, expected) => {
  expect(slots(cron, timezone, after)).toEqual(expected);
});

test("a daily slot falls once on every date, whatever the hour and however the clocks change", () => {
  const changes = [
    ["Europe/Berlin", "2027-03-28"],
    ["Europe/Berlin", "2027-10-31"],
    ["America/Santiago", "2027-09-05"],
    ["America/Santiago", "2027-04-04"],
    ["Australia/Lord_Howe", "2027-10-03"],
    ["Australia/Lord_Howe", "2027-04-04"],
  ];
  const property = fc.property(
    fc.constantFrom(...changes),
    fc.nat(23),
    fc.nat(59),
    ([timezone, date], hour, minute) => {
      const found = nextSlots(
        { cron: `${minute} ${hour} * * *`, timezone, skip: [] },
        Date.parse(date) - 3 * DAY_MS,
        6,
      );
      const days = found.map((slot) => Date.parse(dateAt(slot, timezone)) / DAY_MS);
      expect(days.map((day) => day - days[0])).toEqual([0, 1, 2, 3, 4, 5]);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 200 });
});

test("skipped dates are those of the channel's time zone", () => {
  const skip = [{ from: "2027-12-24", to: "2027-12-26" }];
  expect(slots("0 9 * * *", "Pacific/Auckland", "2027-12-22T00:00Z", skip)).toEqual([
    "12-22T20:00:00",
    "12-26T20:00:00",
    "12-27T20:00:00",
  ]);
});

test("only a slot within the grace period counts as still due", () => {
  const plan = { cron: "0 9 * * *", timezone: "UTC", skip: [], graceHours: 12 };
  const missed = Date.parse("2027-01-04T09:00Z");
  const dueAt = (now: string) => withinGrace(plan, missed, Date.parse(now));
  expect(["2027-01-04T20:59Z", "2027-01-04T21:01Z", "2027-01-11T08:00Z", "2027-01-11T10:00Z"].map(dueAt)).toEqual([
    true,
    false,
    false,
    true,
  ]);
});
