// {Full Name}_{participant}_assignsubmission_{plugin}, as a folder or before a file's name.
import { foldName, groupBy, inReadingOrder } from "../entry";
import { filesAs, parseNames, type Item, type Pile, type Sorted } from "./layout";

const NAME = /^(.*?)_(\d+)_assignsubmission_([a-z]+)(?:(_)(.*))?$/s;

export function moodle(items: Item[]): Sorted {
  const { parsed, strays } = parseNames(items, (text) => {
    const [, name, id, plugin, underscore = "", file] = NAME.exec(text) ?? [];
    return id === undefined ? undefined : { name, id, plugin, underscore, file };
  });
  // Groups are numbered apart from participants, so the number alone may be two senders'.
  const senders = groupBy(parsed, ({ name, id }) => `${foldName(name)}/${id}`);
  const piles = [...senders.values()].map((own): Pile => {
    const { name, id, underscore } = own.find(({ plugin }) => plugin === "file") ?? own[0];
    const feedbackFolder = `${name}_${id}_assignsubmission_file${underscore}`;
    const files = inReadingOrder(own.flatMap(({ item, file }) => filesAs(item, file)));
    const sender = { student: `${name}_${id}`, lms: "moodle" as const, lmsId: id, name };
    return { sender: { ...sender, feedbackFolder }, attempts: [{ files }] };
  });
  return { piles, strays };
}
