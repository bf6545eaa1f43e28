import { useEffect, useState, type ReactNode } from "react";
import { credential } from "../api/credential.js";
import { loadSession, type Session } from "../api/loadSession.js";
import logo from "../logo.svg";
import { Dialog } from "../ui/Dialog.js";
import { Loading } from "../ui/states.js";
import { Admin } from "./Admin.js";
import { SignIn } from "./SignIn.js";
import { SessionContext } from "./useSession.js";

export function App(): ReactNode {
  const [session, setSession] = useState<Session>();
  const [starting, setStarting] = useState(credential.read() !== null);
  const [failure, setFailure] = useState<Error>();
  const [refused, setRefused] = useState(false);

  useEffect(() => {
    const secret = credential.read();
    if (secret)
      void loadSession(secret)
        .then(setSession, setFailure)
        .then(() => setStarting(false));
    const onRefused = (): void => (credential.forget(), setRefused(true));
    credential.addEventListener("refused", onRefused);
    return () => credential.removeEventListener("refused", onRefused);
  }, []);

  function onSignIn(next: Session): void {
    // The same caller carries on with their unsaved edits. Another must see nothing that was loaded for the first.
    if (session && JSON.stringify(session.caller) !== JSON.stringify(next.caller)) return location.reload();
    setSession(session ?? next);
    setRefused(false);
  }

  if (starting) return <Loading />;
  if (!session) {
    return (
      <main className="sign-in">
        <div className="card">
          <img src={logo} alt="" width={44} height={44} />
          <h1>Sign in to Facet</h1>
          <p className="muted">Find, fix and add your data.</p>
          <SignIn failure={failure} onSignIn={onSignIn} />
        </div>
      </main>
    );
  }
  return (
    <SessionContext value={session}>
      <Admin />
      {refused && (
        <Dialog title="Sign in again" onClose={() => setRefused(false)}>
          <p>Your key or token has expired or been revoked. Unsaved edits stay on the page.</p>
          <SignIn onSignIn={onSignIn} />
        </Dialog>
      )}
    </SessionContext>
  );
}
