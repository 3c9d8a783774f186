// Which fields apply, by the conditions that their keys declare. A field with a value or an error is shown whatever this says.
import { layout } from "./server.js";

// What a table holds in place of a list, to cancel that of Defaults.
export const EMPTY_LIST = "[]";

export const letters = (word = "") => word.toLowerCase().replace(/[^a-z0-9]/g, "");

export const fieldsOf = (section) => new Map(layout[section].flatMap(({ fields }) => fields).map((described) => [described.key, described]));

const head = (path) => path.split(".")[0];

/** Whether `key` has a value, or an entry if it is a list or a table. An entry counts even while it is blank. */
function has(values, key) {
  if (values[key] && values[key] !== EMPTY_LIST) return true;
  const unnumbered = (path) => path.replace(/\.\d+(?=\.|$)/g, "");
  return Object.keys(values).some((path) => path !== key && `${unnumbered(path)}.`.startsWith(`${key}.`));
}

/** Evaluates a condition of inputs/declarations/conditions.py. */
function holds(condition, values) {
  if ("all" in condition) return condition.all.every((part) => holds(part, values));
  if ("any" in condition) return condition.any.some((part) => holds(part, values));
  if ("not" in condition) return !holds(condition.not, values);
  if ("has" in condition) return has(values, condition.has);
  return letters(values[condition.key]) === letters(condition.is);
}

/** The values of Defaults that reach a wall: its own way of saying a thing displaces the others, and its own list the whole list. */
export function inheritedBy(own, defaults) {
  const fields = fieldsOf("walls");
  const keyOf = (path) => (fields.has(head(path)) ? head(path) : path);
  const given = new Set(Object.keys(own).filter((path) => own[path] || keyOf(path) !== path).map(keyOf));
  const used = (way) => way.some((key) => given.has(key));
  const displaced = new Set(layout.alternatives.filter((ways) => ways.some(used)).flatMap((ways) => ways.filter((way) => !used(way)).flat()));
  const wall = { ...defaults, ...Object.fromEntries(Object.entries(own).filter(([, value]) => value)) };
  const reaches = (path) => {
    const key = keyOf(path);
    const isList = key !== path || defaults[path] === EMPTY_LIST;
    if (displaced.has(key) || (isList && given.has(key))) return false;
    return !fields.has(key) || holds(fields.get(key).inherited_when, wall);
  };
  return Object.fromEntries(Object.entries(defaults).filter(([path]) => reaches(path)));
}

/** A test of each key of a form. `values` are the table's own and those that it inherits. */
export function appliesIn(section, values, { site, project }) {
  const fields = fieldsOf(section);
  const under = (name, table) => Object.entries(table).map(([key, value]) => [`${name}.${key}`, value]);
  const known = { ...values, ...Object.fromEntries([...under("site", site), ...under("project", project)]) };
  return (key) => !fields.has(key) || holds(fields.get(key).when, known);
}
