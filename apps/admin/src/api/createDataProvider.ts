import type { DataProvider, GetListParams, GetListResult, GetOneParams, QueryFunctionContext } from "ra-core";
import { whereOf, type Conditions } from "../model/conditions.js";
import type { Model, Row, Values } from "../model/Model.js";
import { keyOf, toRow } from "../model/rowIdentity.js";
import { searchFilters } from "../model/searchFilters.js";
import { lower } from "../model/wording.js";
import { ApiError } from "./ApiError.js";
import { ask } from "./ask.js";
import { listQuery } from "./listQuery.js";
import { rows } from "./rows.js";
import { withoutJoins } from "./withoutJoins.js";

/** react-admin's reads. Writes go through `rows`, since they carry guards and filters where react-admin has ids. */
export function createDataProvider(models: readonly Model[]): DataProvider {
  const modelNamed = (name: string): Model => models.find((model) => model.name === name) as Model;

  return {
    supportAbortSignal: true,

    /** One more row than the page tells whether there is a next, so the rows never wait for a count. */
    async getList(resource: string, params: GetListParams & QueryFunctionContext): Promise<GetListResult<Row>> {
      const model = modelNamed(resource);
      const { page, perPage } = params.pagination ?? { page: 1, perPage: 25 };
      const { columns, searched } = params.meta as { columns: string[]; searched?: string[] };
      const named = (names: string[]): Model["fields"] => model.fields.filter(({ name }) => names.includes(name));
      const conditions = params.filter as Conditions;
      const search = searchFilters(model, conditions.q, searched && named(searched));
      const where = whereOf(model, conditions, await withoutJoins(model, search, params.signal));
      const request = {
        where,
        sort: params.sort,
        fields: named(columns),
        take: perPage + 1,
        skip: (page - 1) * perPage,
      };
      const answer = await ask<Record<string, Values[]>>(listQuery(model, request), {}, { signal: params.signal });
      const found = Object.values(answer)[0] ?? [];
      return {
        data: found.slice(0, perPage).map((values, index) => toRow(model, values, index)),
        pageInfo: { hasNextPage: found.length > perPage, hasPreviousPage: page > 1 },
        meta: { conditions, where },
      };
    },

    async getOne(resource: string, { id }: GetOneParams): Promise<{ data: Row }> {
      const model = modelNamed(resource);
      const values = await rows.read(model, keyOf(model, String(id)));
      const message = `There is no such ${lower(model.label)}. It may have been deleted.`;
      if (!values) throw new ApiError({ message, extensions: { code: "NOT_FOUND" } });
      return { data: { id: String(id), values } };
    },
  } as unknown as DataProvider;
}
