import { Button, Field, ProgressBar } from "@fluentui/react-components";
import { useSyncExternalStore, type ReactElement } from "react";
import { cancelAll, onProgress, progressNow } from "../calculation/pace";
import { t } from "../language";
import { useStyles } from "./styles";

/** The long calculation in hand, whether a cell or the pane began it. */
export function Activity(): ReactElement | null {
  const styles = useStyles();
  const progress = useSyncExternalStore(onProgress, progressNow);
  if (!progress) return null;
  return (
    <div className={styles.activity}>
      <Field label={t(progress.task)} size="small" className={styles.grow}>
        <ProgressBar value={progress.done} thickness="large" />
      </Field>
      <Button size="small" onClick={cancelAll}>
        {t("Cancel")}
      </Button>
    </div>
  );
}
