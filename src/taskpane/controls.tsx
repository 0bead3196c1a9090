import {
  Badge,
  Field,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  Select,
  type MessageBarIntent,
} from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { t } from "../language";
import { useStyles } from "./styles";

export function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <section className={styles.tight} aria-label={t(title)}>
      <h2 className={styles.heading}>{t(title)}</h2>
      {children}
    </section>
  );
}

export function Message({
  intent,
  children,
  actions,
}: {
  intent: MessageBarIntent;
  /** Sentences, each translated by itself. */
  children: string | string[];
  actions?: ReactNode;
}): ReactElement {
  return (
    <MessageBar
      intent={intent}
      layout="multiline"
      role={intent === "error" ? "alert" : "status"}
      className={useStyles().message}
    >
      <MessageBarBody>{[children].flat().map(t).join(" ")}</MessageBarBody>
      {actions && <MessageBarActions>{actions}</MessageBarActions>}
    </MessageBar>
  );
}

/** A drop-down whose value is the place of the chosen option. */
export function Choice({
  label,
  isVerbatim,
  options,
  value,
  onChange,
}: {
  label: string;
  /** The label is the user's text. So may the options be, which are never translated here. */
  isVerbatim?: boolean;
  options: readonly string[];
  value: number;
  onChange(place: number): void;
}): ReactElement {
  return (
    <Field label={isVerbatim ? <bdi>{label}</bdi> : t(label)} className={useStyles().grow}>
      <Select value={value} onChange={(_, data) => onChange(Number(data.value))}>
        {options.map((option, place) => (
          <option key={place} value={place}>
            {option}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function Facts({ facts }: { facts: [string, ReactNode][] }): ReactElement {
  return (
    <dl className={useStyles().facts}>
      {facts.flatMap(([term, value], place) => [
        <dt key={place}>{t(term)}</dt>,
        <dd key={`${place} value`}>
          <bdi>{value}</bdi>
        </dd>,
      ])}
    </dl>
  );
}

export function Verdict({ passes }: { passes: boolean }): ReactElement {
  return (
    <Badge appearance="tint" color={passes ? "success" : "danger"}>
      {passes ? "OK" : "FAIL"}
    </Badge>
  );
}
