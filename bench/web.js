import { match } from "@formatjs/intl-localematcher";
import { negotiateLocale } from "mf2kit/web";
import Negotiator from "negotiator";
import { consume, figure, printTable, race, verdict } from "./measure.js";

const SUPPORTED = ["en", "de", "pl", "ar"];
const HEADERS = ["en-US,en;q=0.9", "de-DE,de;q=0.9,en;q=0.8", "pl,en-US;q=0.7,en;q=0.3", "ar-EG,ar;q=0.9"];

export default function benchWeb() {
  const ours = (header) => negotiateLocale(header, SUPPORTED, "en");
  const theirs = (header) =>
    match(new Negotiator({ headers: { "accept-language": header } }).languages(), SUPPORTED, "en");
  if (HEADERS.some((header) => ours(header) !== theirs(header)))
    throw new Error("The two choose differently.");
  const pass = (negotiate) => () => {
    for (const header of HEADERS) consume(negotiate(header));
  };
  const times = race({ ours: pass(ours), theirs: pass(theirs) }, HEADERS.length);
  printTable(
    "Negotiate a repeated header, ns",
    ["`negotiateLocale`", "negotiator and intl-localematcher", "Ratio", "Target"],
    [[figure(times.ours), figure(times.theirs), ...verdict(times.ours / times.theirs, 0.1)]],
  );
}
