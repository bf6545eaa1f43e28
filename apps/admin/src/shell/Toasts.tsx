import { CircleAlert, CircleCheck } from "lucide-react";
import { useNotificationContext, type NotificationPayload } from "ra-core";
import { useEffect, useState, type ReactNode } from "react";

/** Shows the latest of react-admin's notifications for a few seconds. */
export function Toasts(): ReactNode {
  const { notifications, takeNotification } = useNotificationContext();
  const [shown, setShown] = useState<NotificationPayload>();

  useEffect(() => {
    if (notifications.length > 0) setShown(takeNotification() ?? undefined);
  }, [notifications, takeNotification]);
  useEffect(() => {
    const timer = setTimeout(() => setShown(undefined), shown?.type === "error" ? 10_000 : 4000);
    return () => clearTimeout(timer);
  }, [shown]);

  return (
    <div className="toasts" role="status">
      {shown && (
        <p>
          {shown.type === "error" ? <CircleAlert /> : <CircleCheck />}
          {shown.message}
        </p>
      )}
    </div>
  );
}
