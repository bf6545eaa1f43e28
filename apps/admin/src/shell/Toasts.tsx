import { CircleCheck } from "lucide-react";
import { useNotificationContext, type NotificationPayload } from "ra-core";
import { useEffect, useState, type ReactNode } from "react";

const SHOWN_MS = 4000;

/** Shows the latest of react-admin's notifications for a few seconds. */
export function Toasts(): ReactNode {
  const { notifications, takeNotification } = useNotificationContext();
  const [shown, setShown] = useState<NotificationPayload>();
  // A new element each time, so that a screen reader announces the same words again.
  const [count, setCount] = useState(0);

  useEffect(() => {
    if (notifications.length === 0) return;
    setShown(takeNotification() ?? undefined);
    setCount((before) => before + 1);
  }, [notifications, takeNotification]);
  useEffect(() => {
    const timer = setTimeout(() => setShown(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [shown]);

  return (
    <div className="toasts" role="status">
      {shown && (
        <p key={count}>
          <CircleCheck />
          {shown.message}
        </p>
      )}
    </div>
  );
}
