const TIME = "{$d :time hour12=false}";
const TOKYO = "2026-03-01T09:30:00+09:00[Asia/Tokyo]";
const SINCE = "{$d :intl:relativetime now=|2026-03-01T12:00Z| numeric=auto}";

/**
 * A message, a kind of Temporal's object and its string, then the text and the errors. The zone is Europe/Berlin. The
 * object and its string show the same.
 */
export const DATE_CASES = [
  ["{$d :date}", "PlainDate", "2026-03-01", "Mar 1, 2026"],
  ["{$d :date}", "PlainDate", "2026-03-01[u-ca=hebrew]", "Mar 1, 2026"],
  [TIME, "PlainTime", "09:30:00", "09:30"],
  ["{$d :time hour12=false precision=second}", "PlainTime", "23:59:59.999999999", "23:59:59"],
  ["{$d :intl:datetime timeStyle=short hour12=false}", "PlainTime", "09:30", "09:30"],
  ["{$d :time hour12=false timeZone=|Asia/Tokyo| timeZoneStyle=short}", "PlainTime", "09:30", "09:30 GMT+9"],
  ["{$d :date}", "PlainTime", "09:30:00", "{$d}", "bad-operand"],
  ["{$d :datetime}", "PlainTime", "09:30:00", "{$d}", "bad-operand"],
  ["{$d :intl:datetime}", "PlainTime", "09:30:00", "{$d}", "bad-operand"],
  [`{$d :date} ${TIME}`, "PlainDateTime", "2026-03-29T02:30:00", "Mar 29, 2026 02:30"],
  [TIME, "Instant", "2026-03-01T09:30:00.123456789Z", "10:30"],
  [TIME, "ZonedDateTime", TOKYO, "01:30"],
  [
    "{$d :time hour12=false timeZone=input timeZoneStyle=long}",
    "ZonedDateTime",
    TOKYO,
    "09:30 Japan Standard Time",
  ],
  ["{$d :time hour12=false timeZone=input}", "ZonedDateTime", "2026-03-01T09:30:00+05:45[+05:45]", "09:30"],
  ["{$d :date}", "PlainYearMonth", "2026-03", "{$d}", "bad-operand"],
  ["{$d :time}", "Duration", "PT1H", "{$d}", "bad-operand"],
  [SINCE, "PlainDate", "2026-03-02", "tomorrow"],
  [SINCE, "PlainDateTime", "2026-03-01T13:10:00", "in 10 minutes"],
  [SINCE, "Instant", "2026-03-01T09:00:00Z", "3 hours ago"],
  [SINCE, "ZonedDateTime", "2026-02-15T09:30:00+09:00[Asia/Tokyo]", "2 weeks ago"],
];
