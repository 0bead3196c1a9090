import { FluentProvider, Select } from "@fluentui/react-components";
import { Fragment, useSyncExternalStore, type ReactElement, type ReactNode } from "react";
import { directionOf, languageOf, LANGUAGES, spoken, t, type Language } from "../language";
import { speak } from "../language/catalogs";
import { THEME } from "./styles";

const KEY = "shearline-language";
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** A frame in which storage is blocked still switches, but does not remember. */
function withStorage<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

/** If its catalog cannot be fetched, the language stays as it was. */
async function change(language: Language): Promise<void> {
  await speak(language).catch(console.error);
  listeners.forEach((listener) => listener());
}

/** The language that the user last chose, or else that of Office or of the browser. */
export const startLanguage = (hostTag: string): Promise<void> =>
  change(languageOf(withStorage((storage) => storage.getItem(KEY)) ?? hostTag));

export const useLanguage = (): Language => useSyncExternalStore(subscribe, () => spoken.language);

/** Draws its children in the user's language and direction, and afresh when that changes. */
export function InLanguage({ className, children }: { className?: string; children: ReactNode }): ReactElement {
  const language = useLanguage();
  return (
    <FluentProvider
      theme={THEME}
      className={className}
      dir={directionOf(language)}
      lang={language}
      style={{ textAlign: "start" }}
    >
      <Fragment key={language}>{children}</Fragment>
    </FluentProvider>
  );
}

export function LanguageSwitch(): ReactElement {
  const choose = (language: Language): void => {
    withStorage((storage) => storage.setItem(KEY, language));
    void change(language);
  };
  return (
    <Select
      size="small"
      aria-label={t("Language")}
      value={useLanguage()}
      onChange={(_, data) => choose(data.value as Language)}
    >
      {Object.entries(LANGUAGES).map(([language, name]) => (
        <option key={language} value={language} lang={language}>
          {name}
        </option>
      ))}
    </Select>
  );
}
