import { Bookmark, Users } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router-dom";
import type { SavedView } from "../api/savedViews.js";
import type { ListAddress } from "../list/listAddress.js";
import type { Model } from "../model/Model.js";
import { lower } from "../model/wording.js";
import { readViewAddress } from "./readViewAddress.js";
import { useViews } from "./useViews.js";
import { viewAddress } from "./viewAddress.js";

const MOST_LINKS = 12;

interface LinkProps {
  model: Model;
  view: SavedView;
  /** The list as it is shown. */
  address: ListAddress;
  onClick?: () => void;
}

export function ViewLink({ model, view, address, onClick }: LinkProps): ReactNode {
  const search = viewAddress(model, readViewAddress(model, view.address));
  return (
    <Link to={{ search }} aria-current={search === viewAddress(model, address)} onClick={onClick}>
      {view.shared ? <Users role="img" aria-label="Shared:" /> : <Bookmark />}
      <span>{view.name}</span>
    </Link>
  );
}

/** The first saved views, above the list. The Views button has them all, and says so if they cannot be read. */
export function ViewLinks({ model, address }: Pick<LinkProps, "model" | "address">): ReactNode {
  const views = useViews(model).data?.nodes ?? [];
  if (views.length === 0) return null;
  return (
    <nav className="view-links" aria-label="Saved views">
      <Link to={{ search: "" }} aria-current={!address.q && address.groups.length === 0 && !address.by}>
        All {lower(model.plural)}
      </Link>
      {views.slice(0, MOST_LINKS).map((view) => (
        <ViewLink key={view.id} model={model} view={view} address={address} />
      ))}
      {views.length > MOST_LINKS && <span className="muted">and {views.length - MOST_LINKS} more under Views</span>}
    </nav>
  );
}
