/** Works out what to ask a provider, for a list of drafts. */
import type { Pattern } from "../../../ast/nodes.ts";
import { canonicalLocale } from "../providers/same-locale.ts";
import { copyOf, type Draft, readXml, type Segment, toXml } from "../segments/index.ts";
import { createDescriber } from "./describe.ts";
import type { Question } from "./outcome.ts";

export interface PlanOptions {
  sourceLocale: string;
  /** Only its name counts here. */
  provider?: { name: string };
  context?: string;
  excludedTerms?: readonly string[];
}

/** A message on its way. */
export interface Job {
  draft: Draft;
  patterns: Map<Segment, Pattern>;
  /** How many of its segments wait for an answer. */
  waiting: number;
  hasFailed: boolean;
}

interface PlannedQuestion extends Question {
  /** The segments that its answer goes to. */
  uses: { job: Job; segment: Segment }[];
}

export function plan(
  drafts: Iterable<Draft>,
  options: PlanOptions,
): { jobs: Job[]; questions: Map<string, PlannedQuestion> } {
  const { provider, context, excludedTerms } = options;
  const from = canonicalLocale(options.sourceLocale);
  const jobs: Job[] = [];
  const questions = new Map<string, PlannedQuestion>();

  for (const draft of drafts) {
    const job: Job = { draft, patterns: new Map(), waiting: 0, hasFailed: false };
    jobs.push(job);
    const describe = createDescriber(draft);
    const to = draft.locale;
    for (const segment of draft.segments) {
      if (segment.translation) continue;
      const copy = copyOf(segment, { excludedTerms });
      if (copy) {
        job.patterns.set(segment, copy);
        continue;
      }
      // An excluded term is a tag in the text, so it changes only the keys of texts that have it.
      const text = toXml(segment, { excludedTerms });
      const description = describe(segment);
      const sent = { text, ...(description && { description }) };
      const key = JSON.stringify([
        provider?.name,
        from,
        canonicalLocale(to),
        context || null,
        description,
        text,
      ]);
      const question = questions.get(key) ?? createQuestion({ key, to, segment: sent }, excludedTerms);
      questions.set(key, question);
      question.uses.push({ job, segment });
      job.waiting++;
    }
  }
  return { jobs, questions };
}

function createQuestion(
  asked: Omit<Question, "accepts">,
  excludedTerms: PlanOptions["excludedTerms"],
): PlannedQuestion {
  const uses: PlannedQuestion["uses"] = [];
  // Equal texts may differ in what their tags stand for, and so in where those may move.
  const accepts = (translation: string): boolean =>
    uses.every(({ segment }) => readXml(segment, translation, { excludedTerms }).pattern);
  return { ...asked, uses, accepts };
}
