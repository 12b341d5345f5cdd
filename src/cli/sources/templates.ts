import { type Fields, fieldsOf, isFields } from '../../model/json';
import { entry, type Path, valueAt } from '../../model/path';
import { LIMITS } from '../input/yaml-syntax';

export const USE_A_PLAN =
  'Let Terraform work it out: run "terraform plan -out=tfplan", then "terraform show -json tfplan > plan.json", and pass plan.json.';

/** Reports a value that only Terraform can know. */
type Unresolved = (path: Path, message: string, remedy: string) => void;

/** An escape, a reference to a variable or a part of one, or the start of any other expression. */
const TEMPLATE = /\$\$\{|%%\{|\$\{\s*var\.([\w-]+)((?:\.[\w-]+|\[\d+\]|\["[^"\\$%]*"\])*)\s*\}|[$%]\{/g;

class Unknown extends Error {
  constructor(
    message: string,
    readonly remedy: string,
  ) {
    super(message);
  }
}

/** As Terraform does, takes the text itself for a simple type, and reads it as an expression for any other. */
function typed(name: string, text: string, type: unknown): unknown {
  if (type === 'bool') return entry({ 1: 'true', 0: 'false' }, text) ?? text;
  if (type === undefined || type === 'string' || type === 'number') return text;
  try {
    return JSON.parse(text);
  } catch {
    throw new Unknown(`TF_VAR_${name} is not JSON.`, 'Write its value as JSON, which Terraform reads too.');
  }
}

/** Resolves the templates in a stack's strings, as far as variables go. */
export class Templates {
  /** `values` are those that Terraform has already settled. */
  constructor(
    private readonly declared: Fields,
    private readonly values: Fields = {},
  ) {}

  /** What cannot be resolved is reported, and becomes null. */
  resolve(value: unknown, unresolved: Unresolved, path: Path = []): unknown {
    try {
      if (path.length > LIMITS.depth) throw new Unknown('The value is nested too deeply.', 'Correct it.');
      if (typeof value === 'string') return this.evaluate(value);
      if (Array.isArray(value)) return value.map((item, index) => this.resolve(item, unresolved, [...path, index]));
      if (!isFields(value)) return value;
      const fields = Object.entries(value);
      return Object.fromEntries(
        fields.map(([key, child]) => [this.evaluate(key), this.resolve(child, unresolved, [...path, key])]),
      );
    } catch (error) {
      if (!(error instanceof Unknown)) throw error;
      unresolved(path, error.message, error.remedy);
      return null;
    }
  }

  /** The places that take something from a sensitive variable. */
  sensitivePaths(value: unknown, path: Path = []): Path[] {
    if (typeof value === 'string') {
      const names = [...value.matchAll(TEMPLATE)].map(([, name]) => name);
      return names.some((name) => fieldsOf(entry(this.declared, name)).sensitive === true) ? [path] : [];
    }
    if (path.length > LIMITS.depth) return [];
    const children = Array.isArray(value) ? [...value.entries()] : Object.entries(fieldsOf(value));
    return children.flatMap(([key, child]) => this.sensitivePaths(child, [...path, key]));
  }

  private evaluate(text: string): unknown {
    const [first] = text.matchAll(TEMPLATE);
    if (first?.[0] === text && first[1]) return this.variable(first[1], first[2]);
    return text.replace(TEMPLATE, (match: string, name: string | undefined, parts: string, offset: number) => {
      if (match === '$${' || match === '%%{') return match.slice(1);
      if (name === undefined) {
        // Only a plain reference is quoted: any other text may be a password.
        const reference = /^\$\{[\w-]+(\.[\w-]+)+\}/.exec(text.slice(offset))?.[0] ?? 'The expression';
        throw new Unknown(`${reference} is known only to Terraform.`, USE_A_PLAN);
      }
      const value = this.variable(name, parts);
      if (typeof value === 'object') throw new Unknown(`var.${name} cannot be part of a text.`, 'Give it text.');
      return String(value);
    });
  }

  private variable(name: string, parts = ''): unknown {
    const declaration = fieldsOf(entry(this.declared, name));
    const given = process.env[`TF_VAR_${name}`];
    const assigned = (): unknown => (given === undefined ? declaration.default : typed(name, given, declaration.type));
    const whole = Object.hasOwn(this.values, name) ? this.values[name] : assigned();
    if (whole === undefined)
      throw new Unknown(`var.${name} has no value.`, `Set TF_VAR_${name}, or give it a default.`);
    const keys = [...parts.matchAll(/"([^"]*)"|[\w-]+/g)].map(([bare, quoted]) => quoted ?? bare);
    const value = valueAt(whole, keys);
    if (value === undefined) throw new Unknown(`var.${name} has no part ${parts}.`, USE_A_PLAN);
    return value;
  }
}
