import type { Model } from "../model/Model.js";
import { readModels, type Described } from "../model/readModels.js";
import { ask } from "./ask.js";

export interface Session {
  caller: { label: string; roles: string[] };
  admin: boolean;
  /** The jobs and handlers that the caller may manage. */
  jobNames: string[];
  /** How long usage is kept. It is 0 where the caller has none to see. */
  usageDays: number;
  models: Model[];
}

const QUERY = `query DashboardSession {
  facetCaller { label roles }
  facetJobNames
  facetUsageDays
  facetModels {
    name module description key kind history softDelete softDeleteField searchable search canField hiddenCascades hooksDeletion
    operations { lookup list count aggregate listDeleted changed create update delete updateMany deleteMany restore }
    inputs { where create update }
    fields {
      name description kind type columnType nativeType enumValues enumLabels list required keyArgument
      filters sortable creatable neededToCreate updatable
      relation { opposite foreignKey references onDelete countField mayBeForbidden through }
    }
    dashboard {
      title plural group icon label columns orderBy descending readOnly hidden longText
      actions {
        label mutation description needs resultType
        inputs { path argumentType description type enumValues list required defaultValue from }
      }
    }
  }
}`;

/** Finds out who a credential belongs to, and what they can work with. */
export async function loadSession(secret: string): Promise<Session> {
  const answer = await ask<{
    facetCaller: Session["caller"];
    facetJobNames: string[];
    facetUsageDays: number;
    facetModels: Described[];
  }>(QUERY, {}, { secret });
  const { facetCaller: caller, facetJobNames: jobNames, facetUsageDays: usageDays, facetModels } = answer;
  const admin = caller.roles.includes("admin");
  return { caller, admin, jobNames, usageDays, models: readModels(facetModels, admin) };
}
