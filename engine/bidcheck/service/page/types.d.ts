// The replies' types come from the service's own OpenAPI document, which `make lint` writes into build/.
type Whole<T> = T extends object ? { [Key in keyof T]-?: Whole<T[Key]> } : T;
type Schemas = Whole<import("../../../../build/openapi").components["schemas"]>;

type View = Schemas["DraftView"];
type Row = Schemas["DraftRow"];
type Cell = Schemas["DraftCell"];
type Remark = Schemas["Remark"];
type Hours = Schemas["Hours"];
type FormField = Schemas["FormField"];
type Values = Record<string, string>;
type Child = Node | string | false | null | undefined | Child[];
type Attributes = Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>;

/** What one line of the grid shows: a field; or one `part` of one `item` of a list of points, where -1 is the last. */
type Lens = { label: string; field: string; item?: number; part?: number };
type Line = { row: Row; lens: Lens; key: string };
type RowName = Pick<Row, "kind" | "party" | "market" | "subject">;
type Typed = { lens: Lens; text: string };
/** It takes the whole bid of the hour that it is `like`; or, if it has a bid already, `only` some lines of it. */
type Change = RowName & { hour?: string; like?: string; only?: Lens[]; typed?: Typed[] };
/** `seen` is the revision that was on view when the typing began. */
type Edit = {
  day: string;
  action: Schemas["Edit"]["action"];
  changes: Change[];
  seen: number;
  why?: string;
  isConflict?: boolean;
};
