import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("says what to write", () =>
  checkPragmas(`
#!ttl 10 minutes
#     ^^^^^^^^^^ warning pragma/ignored-ttl: Pogo ignores the ttl 10 minutes. Write 10 min.
#!ttl 1 day # why
#     ^^^^^^^^^^^ warning pragma/ignored-ttl: Pogo ignores the ttl 1 day. Nothing may follow the unit, not even a comment.
#!ttl forever
#     ^^^^^^^ warning pragma/ignored-ttl: Pogo ignores the ttl forever. Write a whole number and a unit: sec, min, hour, day, week, month or year.
#!ttl 1.5 months
#     ^^^^^^^^^^ warning pragma/ignored-ttl: Pogo ignores the ttl 1.5 months. Write a whole number and a unit: sec, min, hour, day, week, month or year.
`));

test.each([
  ["#!ttl 30 seconds", "#!ttl 30 sec"],
  ["#!ttl 1.5 hours", "#!ttl 90 min"],
  ["#!ttl 0.5 day", "#!ttl 12 hours"],
  ["#!ttl 7 days ", "#!ttl 7 days"],
  ["#!ttl 7d", "#!ttl 7 days"],
  ["#!ttl 1 Week", "#!ttl 1 week"],
  ["#!ttl '2 days'", "#!ttl 2 days"],
  ["#!ttl 2 mnoths", "#!ttl 2 months"],
  ["#!ttl 1 day # why", "# why\n#!ttl 1 day"],
])("corrects %j", (before, after) => checkPragmaFix(before, after));

test.each([
  "#!ttl 2 sec",
  "#!ttl 2 secs",
  "#!ttl 2 min",
  "#!ttl 2 mins",
  "#!ttl 2 hour",
  "#!ttl 2 hours",
  "#!ttl 2 day",
  "#!ttl 2 days",
  "#!ttl 2 week",
  "#!ttl 2 weeks",
  "#!ttl 2 month",
  "#!ttl 2 months",
  "#!ttl 2 year",
  "#!ttl 2 years",
  "#!ttl 2\tdays",
])("accepts %j", (lines) => checkPragmas(lines));

test("names a trailing space, and a ttl without a value", () =>
  checkPragmas(`
#!ttl 7 days${" "}
#     ^^^^^^^ warning pragma/ignored-ttl: Pogo ignores the ttl 7 days. Nothing may follow the unit, not even a space.
#!ttl${" "}
^^^^^ warning pragma/ignored-ttl: Pogo ignores an empty ttl. Write a whole number and a unit: sec, min, hour, day, week, month or year.
`));
