// These types read a string literal as interpolate.ts reads the string.

type Value = string | number | bigint;

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;
type Digit = Characters<'0123456789'>;
type Letter = Characters<'abcdefghijklmnopqrstuvwxyz'>;

/** What is left of a text after its leading run of some characters. */
type Skip<Text, Skipped extends string> = Text extends `${Skipped}${infer Rest}` ? Skip<Rest, Skipped> : Text;
type Trim<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : Text;
type IsWord<Text> = Text extends `${infer First}${infer Rest}`
  ? Lowercase<First> extends Letter | Digit | '_' | '$'
    ? Rest extends ''
      ? true
      : IsWord<Rest>
    : false
  : false;

/** The names in `{name}`, `%{name}` and `{{name}}`. */
type Names<Text, Found = never> = Text extends `${string}{${infer Rest}`
  ? Rest extends `${infer Inside}}${string}`
    ? Names<Rest, IsWord<Trim<Inside>> extends true ? Found | Trim<Inside> : Found>
    : Found
  : Found;

/** The type that a directive takes, from the text after its `%` or `%1$`. It is `never` if that is no directive. */
type Taken<Text> =
  Skip<Skip<Text, '-' | '+'>, Digit | '.'> extends `${infer Conversion}${string}`
    ? Conversion extends 's'
      ? Value
      : Conversion extends Characters<'diufxXob'>
        ? number | bigint
        : never
    : never;

/** A position, counted from 1, and the type that is taken from it. */
type Use = [position: number, type: unknown];

type Uses<Text, Count extends 0[] = [0], Found extends Use = never> = Text extends `${string}%${infer Rest}`
  ? Rest extends `%${infer After}`
    ? Uses<After, Count, Found>
    : Skip<Rest, Digit> extends `$${infer After}`
      ? Rest extends `${infer Position extends number}$${string}`
        ? Uses<After, Count, [Taken<After>] extends [never] ? Found : Found | [Position, Taken<After>]>
        : Uses<After, Count, Found>
      : [Taken<Rest>] extends [never]
        ? Uses<Rest, Count, Found>
        : Uses<Rest, [...Count, 0], Found | [Count['length'], Taken<Rest>]>
  : Found;

/** The list of values for some uses. A position that is used both as text and as a number takes a number. */
type List<Left extends Use, Done extends unknown[] = []> = [Left] extends [never]
  ? Done
  : Done['length'] extends 20
    ? [...Done, ...Value[]]
    : [...Done, 0]['length'] extends infer Next
      ? List<
          Exclude<Left, [Next, unknown]>,
          [...Done, [Extract<Left, [Next, number | bigint]>] extends [never] ? Value : number | bigint]
        >
      : never;

type Alternatives<Name, Used extends Use> = [Name] extends [never]
  ? List<Used>
  : [values: Record<Name & string, Value>] | ([Used] extends [never] ? never : List<Used>);

/**
 * The arguments that fill the placeholders of a text: one object for `{name}`, `%{name}` and `{{name}}`, or a value
 * for each of printf's. Of a union, such as a singular and its plural, all members count. A `string` takes anything.
 */
export type Values<Text extends string> = string extends Text
  ? Value[] | [values: Record<string, Value>]
  : Alternatives<Names<Text>, Uses<Text>>;
