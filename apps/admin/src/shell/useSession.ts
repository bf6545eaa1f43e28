import { createContext, use } from "react";
import type { Session } from "../api/loadSession.js";

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  return use(SessionContext) as Session;
}
