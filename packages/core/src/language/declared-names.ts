// The names that a text of equations declares, as types, so that a wrong port name fails to compile.

type Space = " " | "\t" | "\r";
type Trim<S extends string> = S extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : S;
type Before<S extends string, Mark extends string> = S extends `${infer Head}${Mark}${string}` ? Head : S;

type Lines<Text extends string, Found = never> = Text extends `${infer Line}\n${infer Rest}`
  ? Lines<Rest, Found | Trim<Before<Line, "#">>>
  : Found | Trim<Before<Text, "#">>;

type Assigned<Line, Keyword extends string> = Line extends `${Keyword}${Space}${infer Name}=${string}`
  ? Exclude<Trim<Name>, "">
  : never;
type Bare<Line> = Line extends `${string}=${string}`
  ? never
  : Line extends `input${Space}${infer Name}`
    ? Trim<Name>
    : never;

/** The names given a value after `Keyword`. Any name will do where the text is not known until run time. */
export type Declared<Text extends string, Keyword extends "param" | "input" | "output"> = string extends Text
  ? string
  : Assigned<Lines<Text>, Keyword>;

/** The inputs with no default. */
export type RequiredInputs<Text extends string> = string extends Text ? never : Bare<Lines<Text>>;
